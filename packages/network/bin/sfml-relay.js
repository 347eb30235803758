#!/usr/bin/env node
import '../dist/platform/node/relay/main.js';
