/** The commands {@code optimize}, {@code compare} and {@code sweep}, and their files. */
package org.keelson.app.search;
