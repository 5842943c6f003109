import express from 'express';
import expressOldest from 'express-oldest';
import express4 from 'express4';
import fastify from 'fastify';
import fastifyOldest from 'fastify-oldest';

/** The newest and the oldest version of each peer. */
export const EXPRESSES = { 'Express 5': express, 'Express 4': express4, 'Express 4.18.0': expressOldest };
export const FASTIFIES = { Fastify: fastify, 'Fastify 5.0.0': fastifyOldest };
