#!/bin/sh
set -eu
cp app.js "${1:?give a folder}"
