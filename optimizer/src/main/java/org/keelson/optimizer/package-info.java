/** Search for Pareto fronts under deterministic and probabilistic criteria. */
package org.keelson.optimizer;
