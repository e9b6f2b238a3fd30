// This file imports nothing of the library but one adapter, as an app may.
import { test } from 'vitest';
import 'wx-dialog/vue/core';
import { expectToBeAskedFirst } from './asked-first.js';

test('data-wx-confirm is heeded before any dialog has been shown', expectToBeAskedFirst);
