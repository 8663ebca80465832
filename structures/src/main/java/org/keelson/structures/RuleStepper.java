package org.keelson.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.keelson.structures.CollapseCurve.Failure;
import org.keelson.structures.Layout.Patch;
import org.keelson.structures.StiffenerPlacer.Foot;

/**
 * The incremental-iterative method of IACS UR S11A, Annex 2 [rule]: steps of 1% of the first-yield
 * curvature up to three times it, and on if there is no peak yet. It is the reference for {@link
 * PeakSearch}.
 */
final class RuleStepper {
  private static final int STEPS_TO_YIELD = 100;
  private static final int RULE_STEPS = (int) (PeakSearch.RULE_RANGE * STEPS_TO_YIELD);
  private static final int MOST_STEPS = (int) (PeakSearch.range(1, 1) * STEPS_TO_YIELD);

  private final Elements elements;
  private final Equilibrium equilibrium;
  private final List<List<Member>> members = new ArrayList<>();

  RuleStepper(Layout layout, Scantlings asBuilt, Elements elements, Equilibrium equilibrium) {
    this.elements = elements;
    this.equilibrium = equilibrium;
    for (int i = 0; i < elements.count; i++) {
      members.add(new ArrayList<>());
    }
    for (int i = 0; i < layout.struts.size(); i++) {
      Foot foot = layout.struts.get(i).foot();
      members.get(elements.ofStrut(i)).add(new Member.Stiffener(foot, asBuilt.bars[foot.bar()]));
    }
    for (int i = 0; i < layout.patches.size(); i++) {
      Patch patch = layout.patches.get(i);
      Sheet sheet = asBuilt.sheets[layout.section.sheetOf(patch.line().plate())];
      members.get(elements.ofPatch(patch, i)).add(new Member.Strip(patch.line(), sheet));
    }
  }

  CollapseCurve step(Bending bending) {
    double[] curvatures = new double[MOST_STEPS + 1];
    double[] moments = new double[MOST_STEPS + 1];
    double[] axes = new double[MOST_STEPS + 1];
    List<Failure> failures = new ArrayList<>();
    boolean[] failed = new boolean[elements.count];
    axes[0] = equilibrium.elasticAxis;
    double highest = 0;
    int last = RULE_STEPS;
    for (int step = 1; step <= last; step++) {
      double curvature = equilibrium.yieldCurvature * step / STEPS_TO_YIELD;
      equilibrium.solve(bending.sign(), curvature, axes[step - 1], 0, 0);
      curvatures[step] = curvature * 1e3;
      moments[step] = equilibrium.moment * 1e-6;
      axes[step] = equilibrium.axis;
      highest = Math.max(highest, moments[step]);
      failures.addAll(newFailures(step, bending.sign() * curvature, failed));
      if (step == RULE_STEPS) {
        last = (int) (PeakSearch.range(moments[step], highest) * STEPS_TO_YIELD);
      } else if (step > RULE_STEPS && moments[step] < 0.98 * highest) {
        last = step;
      }
    }
    return new CollapseCurve(
        Arrays.copyOf(curvatures, last + 1),
        Arrays.copyOf(moments, last + 1),
        Arrays.copyOf(axes, last + 1),
        failures);
  }

  /** Those that fail within one step, the most strained first. */
  private List<Failure> newFailures(int step, double signedCurvature, boolean[] failed) {
    List<Integer> fresh = new ArrayList<>();
    for (int i = 0; i < failed.length; i++) {
      if (!failed[i] && !members.get(i).isEmpty() && isPastPeak(i, strain(i, signedCurvature))) {
        failed[i] = true;
        fresh.add(i);
      }
    }
    fresh.sort(Comparator.comparingDouble(i -> -Math.abs(strain(i, signedCurvature))));
    return fresh.stream().map(i -> failure(step, i, strain(i, signedCurvature))).toList();
  }

  private Failure failure(int step, int element, double strain) {
    ShorteningCurve curve = elements.curves[element];
    FailureMode mode = strain > 0 || curve == null ? FailureMode.YIELD : curve.mode(-strain);
    return new Failure(step, mode, strain > 0, elements.z[element], members.get(element));
  }

  private double strain(int element, double signedCurvature) {
    double arm = elements.z[element] - equilibrium.axis;
    return signedCurvature * arm * elements.perYieldStrain[element];
  }

  private boolean isPastPeak(int element, double strain) {
    ShorteningCurve curve = elements.curves[element];
    return Math.abs(strain) >= 1
        || (strain < -1e-6 && curve != null && curve.strength(-strain) + curve.growth <= 0);
  }
}
