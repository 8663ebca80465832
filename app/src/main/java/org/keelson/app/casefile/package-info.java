/** From the text of a case file to a checked case whose models take and give only numbers. */
package org.keelson.app.casefile;
