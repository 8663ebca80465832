/** Measures the quality of the fronts that the search finds. */
package org.keelson.benchmarks.front;
