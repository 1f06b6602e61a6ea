/** Batches on Apache Spark, which does all the scheduling and the retries. */
@NullMarked
package dev.vicinity.spark.internal;

import org.jspecify.annotations.NullMarked;
