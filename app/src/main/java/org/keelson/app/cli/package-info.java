/** What all commands share: common options, exit codes and the version. */
package org.keelson.app.cli;
