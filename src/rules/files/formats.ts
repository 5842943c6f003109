/* eslint-disable no-control-regex -- signatures are bytes */

/**
 * A format: how it starts, its extensions, its media types, and the extensions of formats that share its signature, among
 * which the file's name picks. The first extension is its name. Of two formats that match, the earlier one wins.
 */
export type Format = readonly [signature: RegExp, extensions: string, mimes: string, byName?: string];

/** Formats that may start with nothing but printable characters, and yet are no plain text. */
export const PRINTABLE_FORMATS: readonly Format[] = [
  [/^(?:\xef\xbb\xbf)?\s*%PDF-/, 'pdf', 'application/pdf', 'ai'],
  [/^%!PS.*EPSF|^\xc5\xd0\xd3\xc6/, 'eps ps', 'application/postscript application/eps image/eps', 'ai'],
  [/^%!PS/, 'ps', 'application/postscript', 'ai eps'],
  [/^\xff\xd8\xff/, 'jpg jpeg jpe jfif', 'image/jpeg image/jpg image/pjpeg'],
  [/^\{\\rtf/, 'rtf', 'application/rtf text/rtf'],
  [/^#!AMR\n/, 'amr', 'audio/amr'],
  [/^#!AMR-WB\n/, 'awb amr', 'audio/amr-wb audio/amr'],
  [/^!<arch>\ndebian/, 'deb', 'application/vnd.debian.binary-package application/deb'],
  [/^!<arch>\n/, 'ar', 'application/archive application/unix-archive', 'a lib'],
  [/^P[14]\n(?:#.*\n)*\d+\s+\d+\s/, 'pbm pnm', 'image/portable-bitmap'],
  [/^P[25]\n(?:#.*\n)*\d+\s+\d+\s/, 'pgm pnm', 'image/portable-graymap image/portable-greymap'],
  [/^P[36]\n(?:#.*\n)*\d+\s+\d+\s/, 'ppm pnm', 'image/portable-pixmap'],
];

/** Formats that an ID3 tag may stand before. */
export const TAGGED_FORMATS: readonly Format[] = [
  [/^\xff[\xe2\xe3\xf2\xf3\xfa\xfb]/, 'mp3 mpga', 'audio/mpeg audio/mp3 audio/mpeg3'],
  [/^\xff[\xf4\xf5\xfc\xfd]/, 'mp2 mpga', 'audio/mpeg'],
  [/^\xff[\xf0\xf1\xf8\xf9]/, 'aac', 'audio/aac audio/hx-aac-adts'],
  [/^fLaC/, 'flac', 'audio/flac'],
  [/^\x0bw/, 'ac3', 'audio/ac3 audio/vnd.dolby.dd-raw', 'eac3'],
  [/^MAC /, 'ape', 'audio/ape'],
  [/^wvpk/, 'wv', 'audio/wavpack'],
  [/^MP(?:CK|\+)/, 'mpc', 'audio/musepack'],
];

/** The other binary formats. */
export const BINARY_FORMATS: readonly Format[] = [
  // These two may start with anything.
  [/^.{257}ustar|^[^\0].{99}(?:[ 0-7]{7}\0){3}[ 0-7]{11}/s, 'tar', 'application/tar application/gtar'],
  [/^.{128}DICM/s, 'dcm', 'application/dicom'],

  [/^\x89PNG\r\n\x1a\n.*?\0\x08acTL/s, 'png apng', 'image/png image/apng image/vnd.mozilla.apng'],
  [/^\x89PNG\r\n\x1a\n/, 'png', 'image/png', 'apng'],
  [/^GIF8[79]a/, 'gif', 'image/gif'],
  [/^RIFF....WEBP/s, 'webp', 'image/webp'],
  // Two letters are too weak a signature, so the length of the header must be plausible too.
  [/^BM.{13}\0\0\0/s, 'bmp', 'image/bmp image/ms-bmp', 'dib'],
  [/^II\*\0.{4}CR/s, 'cr2 tif tiff', 'image/canon-cr2 image/tiff'],
  [/^(?:II[*+]\0|MM\0[*+])/, 'tiff tif', 'image/tiff', 'dng nef arw pef'],
  [/^\0\0\x01\0[^\0]\0...\0/s, 'ico', 'image/vnd.microsoft.icon image/icon image/ico', 'cur'],
  [/^\0\0\x02\0[^\0]\0...\0/s, 'cur', 'image/win-bitmap image/vnd.microsoft.icon image/icon'],
  [/^8BPS/, 'psd', 'image/vnd.adobe.photoshop image/photoshop image/psd application/photoshop', 'psb'],
  [/^\xff\n|^\0\0\0\fJXL /, 'jxl', 'image/jxl'],
  [/^\0\0\0\fjP {2}/, 'jp2', 'image/jp2', 'jpx jpf jpm'],
  [/^\xffO\xffQ/, 'j2k j2c', 'image/j2c image/jp2-codestream'],
  [/^II\xbc/, 'jxr', 'image/jxr image/vnd.ms-photo'],
  [/^qoif/, 'qoi', 'image/qoi'],
  [/^DDS \|/, 'dds', 'image/vnd.ms-dds image/dds'],
  [/^icns/, 'icns', 'image/icns'],
  [/^gimp xcf/, 'xcf', 'image/xcf'],
  [/^v\/1\x01/, 'exr', 'image/exr'],
  [/^(?:SDPX|XPDS)/, 'dpx', 'image/dpx'],
  [/^\x01\0\0\0.{36} EMF/s, 'emf', 'image/emf'],
  [/^\xd7\xcd\xc6\x9a/, 'wmf', 'image/wmf'],
  [/^AC10\d\d/, 'dwg', 'image/vnd.dwg'],

  [/^....ftyp(?:....){0,8}avi[fs]/s, 'avif', 'image/avif image/avif-sequence', 'avifs'],
  [/^....ftyp(?:he[iv][cxms]|m[is]f1)/s, 'heic heif', 'image/heic image/heif', 'hif heics heifs'],
  [/^....ftypcrx /s, 'cr3', 'image/canon-cr3'],
  [/^....(?:ftypqt|moov|mdat|free|wide)/s, 'mov qt', 'video/quicktime'],
  [/^....ftyp[MF]4[ABP]/s, 'm4a mp4', 'audio/mp4 audio/m4a', 'm4b m4p m4r f4a'],
  [/^....ftypM4V/s, 'm4v mp4', 'video/mp4 video/m4v'],
  [/^....ftyp3g2/s, '3g2', 'video/3gpp2', '3gp'],
  [/^....ftyp3g/s, '3gp 3gpp', 'video/3gpp', 'mp4'],
  [/^....ftyp/s, 'mp4', 'video/mp4', 'm4v f4v ismv'],

  [/^OggS.{24,999}(?:\x80theora|\x01video|OVP80)/s, 'ogv ogg ogx', 'video/ogg application/ogg', 'ogm'],
  [/^OggS.{24,999}OpusHead/s, 'opus ogg oga ogx', 'audio/ogg audio/opus application/ogg'],
  [/^OggS.{24,999}Speex/s, 'spx ogg oga ogx', 'audio/ogg audio/speex application/ogg'],
  [/^OggS.{24,999}(?:\x01vorbis|\x7fFLAC)/s, 'ogg oga ogx', 'audio/ogg audio/vorbis application/ogg'],
  [/^OggS/, 'ogx ogg', 'application/ogg'],
  // Matroska names the codec of each track: A_ for sound, V_ for video.
  [/^\x1aE\xdf\xa3(?=.{0,64}webm)(?!.*\x86.V_[A-Z]).*\x86.A_/s, 'webm weba', 'audio/webm video/webm'],
  [/^\x1aE\xdf\xa3.{0,64}webm/s, 'webm', 'video/webm'],
  [/^\x1aE\xdf\xa3(?!.*\x86.V_[A-Z]).*\x86.A_/s, 'mka', 'audio/matroska video/matroska', 'mkv'],
  [/^\x1aE\xdf\xa3/, 'mkv', 'video/matroska', 'mks mk3d'],
  // ASF has an id for a video stream, and one for a sound stream.
  [/^0&\xb2u(?!.*\xc0\xef\x19\xbc).*@\x9ei\xf8/s, 'wma asf', 'audio/ms-wma video/ms-asf application/vnd.ms-asf'],
  [/^0&\xb2u/, 'wmv asf', 'video/ms-wmv video/ms-asf application/vnd.ms-asf'],
  [/^R(?:IF[FX]|F64)....WAVE/s, 'wav', 'audio/wav audio/wave audio/vnd.wave'],
  [/^RIFF....AVI /s, 'avi', 'video/msvideo video/avi video/vnd.avi'],
  [/^FORM....AIF[FC]/s, 'aiff aif aifc', 'audio/aiff'],
  [/^MThd/, 'mid midi', 'audio/midi audio/mid', 'kar'],
  [/^\.snd/, 'au snd', 'audio/basic'],
  [/^caff/, 'caf', 'audio/caf'],
  [/^Creative Voice/, 'voc', 'audio/voc'],
  [/^\0\0\x01[\xb3\xba]/, 'mpg mpeg vob m2p', 'video/mpeg video/mp2p', 'mpe m1v m2v'],
  [/^\0\0\x01\xb0/, 'm4v', 'video/mp4v-es video/mpeg4-generic'],
  [/^FLV\x01/, 'flv', 'video/flv'],
  [/^[CFZ]WS/, 'swf', 'application/shockwave-flash application/vnd.adobe.flash.movie'],
  [/^\.RMF/, 'rm', 'application/vnd.rn-realmedia', 'rmvb'],
  [/^\x06\x0e\+4/, 'mxf', 'application/mxf'],

  [
    /^PK(?:\x03\x04|\x05\x06|\x07\x08)/,
    'zip',
    'application/zip application/zip-compressed',
    'jar war aar apk ipa xpi whl kmz cbz 3mf usdz xps pages numbers key sketch odb npz',
  ],
  [/^\x1f\x8b/, 'gz tar.gz', 'application/gzip', 'tgz svgz'],
  [/^BZh/, 'bz2', 'application/bzip2', 'tar.bz2 tbz2 dmg'],
  [/^\xfd7zXZ\0/, 'xz tar.xz', 'application/xz', 'txz dmg'],
  [/^\(\xb5\/\xfd/, 'zst', 'application/zstd', 'tar.zst'],
  [/^7z\xbc\xaf'\x1c/, '7z', 'application/7z-compressed'],
  [/^Rar!\x1a\x07/, 'rar', 'application/vnd.rar application/rar application/rar-compressed', 'cbr'],
  [/^\x04"M\x18/, 'lz4', 'application/lz4'],
  [/^LZIP/, 'lz', 'application/lzip'],
  [/^\x1f[\x9d\xa0]/, 'z tar.z', 'application/compress'],
  [/^MSCF/, 'cab', 'application/vnd.ms-cab-compressed'],
  [/^`\xea/, 'arj', 'application/arj'],
  [/^07070[127]|^\xc7q/, 'cpio', 'application/cpio'],
  [/^\xed\xab\xee\xdb/, 'rpm', 'application/rpm'],
  [/^xar!/, 'xar', 'application/xar', 'pkg'],
  [/^Cr24/, 'crx', 'application/chrome-extension'],
  [
    /^\xd0\xcf\x11\xe0/,
    'cfb',
    'application/ole-storage application/cdfv2',
    'doc dot xls xlt ppt pps pot msg msi vsd pub',
  ],

  [/^wOFF/, 'woff', 'font/woff application/font-woff'],
  [/^wOF2/, 'woff2', 'font/woff2'],
  [/^OTTO/, 'otf', 'font/otf font/sfnt application/font-sfnt application/vnd.ms-opentype'],
  [/^ttcf/, 'ttc', 'font/collection font/ttf'],
  [/^(?:\0\x01\0\0|true)\0[^\0]/, 'ttf', 'font/ttf font/sfnt application/font-sfnt application/font-ttf', 'otf'],
  [/^.{8}[\0-\x02]\0[\x01\x02]\0.{22}LP/s, 'eot', 'application/vnd.ms-fontobject'],

  [/^SQLite format 3\0/, 'sqlite sqlite3', 'application/vnd.sqlite3 application/sqlite3', 'db gpkg mbtiles'],
  [/^PAR1/, 'parquet', 'application/vnd.apache.parquet application/parquet'],
  [/^glTF/, 'glb', 'model/gltf-binary'],
  [/^.{60}BOOKMOBI/s, 'mobi', 'application/mobipocket-ebook', 'azw azw3'],
  [/^AT&TFORM/, 'djvu', 'image/vnd.djvu'],
  [/^\0asm/, 'wasm', 'application/wasm'],
  [/^MZ/, 'exe', 'application/vnd.microsoft.portable-executable application/dosexec application/msdownload', 'dll'],
  [/^\x7fELF/, 'elf', 'application/executable application/pie-executable application/sharedlib', 'so o'],
  [/^[\xce\xcf]\xfa\xed\xfe|^\xfe\xed\xfa/, 'macho', 'application/mach-binary', 'dylib o'],
  [/^\xca\xfe\xba\xbe/, 'class', 'application/java-vm application/java-applet'],
  [/^dex\n/, 'dex', 'application/dex'],
  // A transport stream has only a G at the start of each packet.
  [/^(?:G.{187}){3}|^(?:....G.{187}){3}/s, 'ts mts m2ts mpeg mpg', 'video/mp2t video/mpeg'],
  // Targa has no signature, but few other files have a header that fits.
  [/^.(?:\0[\x02\x03\n\v]\0{5}|\x01[\x01\t]\0\0...).{8}[\x08\x10\x18 ]/s, 'tga', 'image/tga'],
];

/** Disc images, by what follows their first 32 kB. */
export const DISC_FORMATS: readonly Format[] = [[/^.(?:CD001|BEA01)/s, 'iso', 'application/iso9660-image']];

/** The extensions of formats that are XML. */
export const XML_DIALECTS =
  'xml gpx tcx kml rss atom xsd xsl xslt xlf xliff plist dae opml musicxml fodt fods fodp drawio gml xbrl wsdl pom dtd rdf xmp resx xaml ui bpmn ttml osm';

/** Markup and scripts, which are never plain text; the signatures match what `describeText` says of them. */
export const CODE_FORMATS: readonly Format[] = [
  [/^php/, 'php', 'text/php'],
  [
    /^sh/,
    'sh',
    'text/shellscript application/sh',
    'bash zsh ksh csh tcsh fish ps1 py pl pm rb js mjs cjs lua r tcl awk sed cgi',
  ],
  [/^svg/, 'svg', 'image/svg+xml'],
  [/^html/, 'html htm', 'text/html', 'xhtml vue svelte'],
  [/^markdown/, 'md markdown mdx html htm', 'text/markdown text/html'],
  [/^xml/, 'xml', 'application/xml text/xml', XML_DIALECTS],
];

/** Zip files that name their media type in their first entry. */
export const PACKAGE_FORMATS: readonly Format[] = [
  [/epub\+zip/, 'epub', 'application/epub+zip'],
  [
    /\.text-template/,
    'ott odt',
    'application/vnd.oasis.opendocument.text-template application/vnd.oasis.opendocument.text',
  ],
  [/\.text/, 'odt', 'application/vnd.oasis.opendocument.text', 'odm'],
  [
    /\.spreadsheet-template/,
    'ots ods',
    'application/vnd.oasis.opendocument.spreadsheet-template application/vnd.oasis.opendocument.spreadsheet',
  ],
  [/\.spreadsheet/, 'ods', 'application/vnd.oasis.opendocument.spreadsheet'],
  [
    /\.presentation-template/,
    'otp odp',
    'application/vnd.oasis.opendocument.presentation-template application/vnd.oasis.opendocument.presentation',
  ],
  [/\.presentation/, 'odp', 'application/vnd.oasis.opendocument.presentation'],
  [
    /\.graphics-template/,
    'otg odg',
    'application/vnd.oasis.opendocument.graphics-template application/vnd.oasis.opendocument.graphics',
  ],
  [/\.graphics/, 'odg', 'application/vnd.oasis.opendocument.graphics'],
  [/\.formula/, 'odf', 'application/vnd.oasis.opendocument.formula'],
];

/** Zip files that are known by their entries; the signatures match what `describeEntries` says of them. */
export const ENTRY_FORMATS: readonly Format[] = [
  [/word.*macro.*template/, 'dotm', 'application/vnd.ms-word.template.macroenabled.12'],
  [/word.*macro/, 'docm', 'application/vnd.ms-word.document.macroenabled.12', 'dotm'],
  [
    /word.*template/,
    'dotx docx',
    'application/vnd.openxmlformats-officedocument.wordprocessingml.template application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  ],
  [/word/, 'docx', 'application/vnd.openxmlformats-officedocument.wordprocessingml.document', 'dotx'],
  [/workbook\.bin/, 'xlsb', 'application/vnd.ms-excel.sheet.binary.macroenabled.12'],
  [/xl.*macro.*template/, 'xltm', 'application/vnd.ms-excel.template.macroenabled.12'],
  [/xl.*macro/, 'xlsm', 'application/vnd.ms-excel.sheet.macroenabled.12', 'xltm xlam'],
  [
    /xl.*template/,
    'xltx xlsx',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.template application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ],
  [/xl/, 'xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'xltx'],
  [/ppt.*macro.*template/, 'potm', 'application/vnd.ms-powerpoint.template.macroenabled.12'],
  [/ppt.*macro.*slideshow/, 'ppsm', 'application/vnd.ms-powerpoint.slideshow.macroenabled.12'],
  [/ppt.*macro/, 'pptm', 'application/vnd.ms-powerpoint.presentation.macroenabled.12', 'potm ppsm'],
  [
    /ppt.*template/,
    'potx pptx',
    'application/vnd.openxmlformats-officedocument.presentationml.template application/vnd.openxmlformats-officedocument.presentationml.presentation',
  ],
  [
    /ppt.*slideshow/,
    'ppsx pptx',
    'application/vnd.openxmlformats-officedocument.presentationml.slideshow application/vnd.openxmlformats-officedocument.presentationml.presentation',
  ],
  [/ppt/, 'pptx', 'application/vnd.openxmlformats-officedocument.presentationml.presentation', 'potx ppsx'],
  [/visio.*macro/, 'vsdm', 'application/vnd.ms-visio.drawing.macroenabled.12'],
  [/visio/, 'vsdx', 'application/vnd.ms-visio.drawing application/vnd.visio'],
  [/Android/, 'apk zip', 'application/vnd.android.package-archive application/zip', 'aar'],
  [/META/, 'jar zip', 'application/java-archive application/zip', 'war xpi'],
];

/** The media types of formats that only a name tells apart. */
export const NAMED_MIMES: Readonly<Record<string, string>> = {
  doc: 'application/msword',
  xls: 'application/vnd.ms-excel',
  ppt: 'application/vnd.ms-powerpoint',
  msg: 'application/vnd.ms-outlook',
  msi: 'application/msi',
  vsd: 'application/vnd.visio',
  jar: 'application/java-archive',
  kmz: 'application/vnd.google-earth.kmz',
  kml: 'application/vnd.google-earth.kml+xml',
  gpx: 'application/gpx+xml',
  rss: 'application/rss+xml',
  atom: 'application/atom+xml',
  xhtml: 'application/xhtml+xml',
  '3mf': 'model/3mf',
  dng: 'image/adobe-dng',
  csv: 'text/csv application/csv text/comma-separated-values',
  tsv: 'text/tab-separated-values',
  json: 'application/json text/json',
  jsonl: 'application/jsonl application/ndjson',
  ndjson: 'application/ndjson',
  geojson: 'application/geo+json',
  md: 'text/markdown',
  markdown: 'text/markdown',
  ics: 'text/calendar',
  vcf: 'text/vcard',
  vtt: 'text/vtt',
  srt: 'application/subrip',
  yaml: 'application/yaml text/yaml',
  yml: 'application/yaml text/yaml',
  toml: 'application/toml',
  sql: 'application/sql text/sql',
  eml: 'message/rfc822',
  css: 'text/css',
  js: 'text/javascript application/javascript',
  py: 'text/python text/script.python',
};
