package org.keelson.optimizer;

/** The algorithm that explores the design space before the local search takes over. */
public enum Algorithm {
  /** The multi-objective particle swarm of Sierra and Coello Coello (2005). */
  MOPSO,
  /** The genetic algorithm NSGA-II of Deb and others (2002). */
  NSGA2,
  /** NSGA-III of Deb and Jain (2014), which keeps its spread by reference directions. */
  NSGA3
}
