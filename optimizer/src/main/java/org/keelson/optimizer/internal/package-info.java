/** The search algorithms and their data structures. Nothing here is a public API. */
package org.keelson.optimizer.internal;
