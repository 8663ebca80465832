/** Evaluates batches on Apache Spark. It offers the command line only, through spark-submit. */
package org.keelson.spark;
