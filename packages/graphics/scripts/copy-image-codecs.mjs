import './build-image-codecs.mjs';
