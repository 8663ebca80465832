package org.keelson.app.casefile;

import java.util.Optional;

/**
 * An entry of {@code limitStates}.
 *
 * @param first the expression, or the capacity if there is a demand
 */
record LimitState(String name, Formula first, Optional<Formula> demand) {

  static LimitState read(Node node) {
    node.allowOnly("name", "description", "expression", "capacity", "demand");
    String name = node.get("name").text();
    if (node.has("expression") == (node.has("capacity") || node.has("demand"))) {
      throw node.fault("needs either \"expression\", or \"capacity\" and \"demand\".");
    }
    return node.has("expression")
        ? new LimitState(name, Formula.of(node.get("expression")), Optional.empty())
        : new LimitState(
            name, Formula.of(node.get("capacity")), Optional.of(Formula.of(node.get("demand"))));
  }
}
