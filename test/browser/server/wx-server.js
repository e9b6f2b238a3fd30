// The script tag of a site's pages.
import 'wx-dialog/server';
