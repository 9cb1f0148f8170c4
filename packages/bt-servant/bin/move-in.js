#!/usr/bin/env node
import "../dist/move-in/main.js";
