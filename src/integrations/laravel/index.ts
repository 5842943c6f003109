export { laravel, type LaravelOptions, type LaravelPackage } from './laravel';
export type { Models, ModelTable } from './models';
export { Can, CurrentPassword, type LaravelServices, type ServiceAnswer } from './services';
