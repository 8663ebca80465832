/** The girder, panel and ship blocks of a case file, and the {@code analyse} command. */
package org.keelson.app.structure;
