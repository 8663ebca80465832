/** Commands that help to write a case: init, check, schema and shell completion. */
package org.keelson.app.authoring;
