// Links Angular's own packages in the browser, which saves this app the Angular CLI.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { Customers } from './customers';

bootstrapApplication(Customers);
