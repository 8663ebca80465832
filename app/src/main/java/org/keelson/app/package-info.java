/** The command line and its file formats. No class here is a public API. */
package org.keelson.app;
