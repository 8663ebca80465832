package org.keelson.app.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelson.app.casefile.Block;
import org.keelson.app.casefile.Case;
import org.keelson.app.report.StrengthReport.Quantity;
import org.keelson.app.report.StrengthReport.Usage;
import org.keelson.structures.Bending;
import org.keelson.structures.BucklingCriterion;
import org.keelson.structures.Plate;
import org.keelson.structures.SectionBuckling;

/**
 * The nominal strength of a case's initial design.
 *
 * @param margins by limit state: its expression, or ln(capacity/demand)
 */
record Strength(
    Map<String, Quantity> quantities,
    List<Collapse> collapse,
    List<Usage> usages,
    List<RuleCheck> ruleChecks,
    Map<String, Double> margins) {

  /** The rule's ultimate strength check in one direction, in kNm. */
  record RuleCheck(String bending, double required, double ultimate, double usage) {}

  static Strength of(Case loaded) {
    double[] design = loaded.initialDesign();
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    List<Collapse> collapse = new ArrayList<>();
    List<Usage> usages = new ArrayList<>();
    for (Block block : loaded.blocks()) {
      if (block instanceof StructureBlock structure) {
        double[] inputs = loaded.blockInputs(block, design);
        structure.quantities(inputs).forEach(quantity -> quantities.put(quantity.name(), quantity));
        if (block instanceof GirderBlock girder) {
          collapse.addAll(Collapse.of(girder, inputs));
          usages.addAll(usages(girder, inputs));
        } else if (block instanceof PanelBlock) {
          usages.addAll(panelUsages(quantities));
        }
      }
    }
    List<RuleCheck> ruleChecks = ruleChecks(quantities);
    double[] nominal = loaded.nominal(design);
    int next = 0;
    for (String name : loaded.quantities()) {
      quantities.putIfAbsent(name, new Quantity(name, "", nominal[next], loaded.unit(name), false));
      next++;
    }
    Map<String, Double> margins = new LinkedHashMap<>();
    for (String name : loaded.limitStates()) {
      margins.put(name, nominal[next++]);
    }
    return new Strength(quantities, collapse, usages, ruleChecks, margins);
  }

  private static List<Usage> usages(GirderBlock block, double[] inputs) {
    GirderInput input = block.input();
    List<Usage> usages = new ArrayList<>();
    if (input.loads().isEmpty()) {
      return usages;
    }
    SectionBuckling buckling = block.state(input.ruleCondition(), inputs).buckling();
    List<Plate> plates = input.section().plates();
    for (int plate = 0; plate < plates.size(); plate++) {
      for (BucklingCriterion criterion : BucklingCriterion.values()) {
        double usage = buckling.usage(plate, criterion);
        if (usage != 0) {
          usages.add(new Usage(plates.get(plate).name(), criterion.name(), usage));
        }
      }
    }
    return usages;
  }

  private static List<Usage> panelUsages(Map<String, Quantity> quantities) {
    return List.of(BucklingCriterion.values()).stream()
        .map(criterion -> new Usage("panel", criterion.name(), value(quantities, criterion.name())))
        .toList();
  }

  private static List<RuleCheck> ruleChecks(Map<String, Quantity> quantities) {
    List<RuleCheck> checks = new ArrayList<>();
    for (Bending bending : Bending.values()) {
      String sense = Words.brief(bending);
      double required = value(quantities, "Mreq_" + sense);
      String net = "Mu_" + sense + "_net";
      double ultimate = value(quantities, quantities.containsKey(net) ? net : "Mu_" + sense);
      if (!Double.isNaN(required + ultimate)) {
        checks.add(new RuleCheck(Words.of(bending), required, ultimate, required / ultimate));
      }
    }
    return checks;
  }

  private static double value(Map<String, Quantity> quantities, String name) {
    Quantity quantity = quantities.get(name);
    return quantity == null ? Double.NaN : quantity.value();
  }

  /** The quantities for people: those of single plates are in the table of usages. */
  List<Quantity> shown() {
    return quantities.values().stream()
        .filter(quantity -> usages.isEmpty() || !quantity.name().startsWith(GirderResults.USAGE))
        .toList();
  }
}
