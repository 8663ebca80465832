/**
 * Search for Pareto fronts under deterministic and probabilistic criteria. Describe a {@link
 * org.keelson.optimizer.DesignProblem}, then run a {@link org.keelson.optimizer.Search} or a {@link
 * org.keelson.optimizer.Sweep}.
 */
package org.keelson.optimizer;
