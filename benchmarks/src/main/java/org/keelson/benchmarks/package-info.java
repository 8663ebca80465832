/** Measurements of speed and accuracy. Not part of the distribution. */
package org.keelson.benchmarks;
