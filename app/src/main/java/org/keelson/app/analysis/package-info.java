/** The {@code reliability} and {@code risk} commands. */
package org.keelson.app.analysis;
