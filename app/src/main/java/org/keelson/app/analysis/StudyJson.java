package org.keelson.app.analysis;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelson.app.cli.Version;
import org.keelson.reliability.DesignPoint;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.Interval;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.Sensitivities;
import org.keelson.reliability.SystemBounds;

/** What {@code reliability --json} prints. Scripts rely on these names. */
record StudyJson(
    String name,
    String version,
    long seed,
    String method,
    long evaluations,
    @JsonInclude(NON_EMPTY) List<String> route,
    List<LimitState> limitStates,
    WholeSystem system,
    @JsonInclude(NON_EMPTY) List<Method> methods,
    @JsonInclude(NON_EMPTY) List<Year> years,
    List<String> warnings) {

  record LimitState(
      String name,
      double pf,
      double beta,
      String status,
      @JsonInclude(NON_EMPTY) double[] interval,
      List<String> warnings,
      Map<String, Double> designPoint,
      Map<String, Double> importance,
      @JsonInclude(NON_EMPTY) List<OtherPoint> otherDesignPoints,
      @JsonInclude(NON_EMPTY) List<Mode.Effect> sensitivities,
      @JsonInclude(NON_EMPTY) List<Sensitivities.Correlation> correlationSensitivities,
      @JsonInclude(NON_NULL) Mode.@Nullable Safety atMeans,
      @JsonInclude(NON_EMPTY) Map<String, Double> details) {}

  record OtherPoint(double beta, Map<String, Double> designPoint) {}

  record WholeSystem(
      double pf,
      double beta,
      String status,
      @JsonInclude(NON_EMPTY) double[] interval,
      List<String> warnings,
      @JsonInclude(NON_EMPTY) double[] firstOrderBounds,
      @JsonInclude(NON_EMPTY) double[] ditlevsenBounds,
      @JsonInclude(NON_EMPTY) double[][] modeCorrelations) {}

  record Figures(
      String name,
      double pf,
      double beta,
      String status,
      @JsonInclude(NON_EMPTY) double[] interval,
      List<String> warnings) {}

  record Method(String method, long evaluations, List<Figures> limitStates, Figures system) {}

  record Year(
      int age, String method, List<Figures> limitStates, Figures system, double cumulativePf) {}

  static StudyJson of(Study study) {
    return new StudyJson(
        study.loaded().name(),
        Version.number(),
        study.settings().seed(),
        study.method(),
        study.evaluations(),
        study.headline().route(),
        study.modes().stream().map(StudyJson::limitState).toList(),
        system(study.headline().system(), study.bounds()),
        study.results().size() > 1
            ? study.results().stream().map(StudyJson::method).toList()
            : List.of(),
        study.years().map(StudyJson::years).orElse(List.of()),
        study.notes());
  }

  private static LimitState limitState(Mode mode) {
    Estimate estimate = mode.estimate();
    return new LimitState(
        estimate.name(),
        estimate.pf(),
        estimate.beta(),
        estimate.status().label(),
        ends(estimate.interval()),
        estimate.warnings(),
        estimate.designPoint().map(DesignPoint::physical).orElse(Map.of()),
        estimate.importance(),
        estimate.designPoints().stream()
            .skip(1)
            .map(p -> new OtherPoint(p.distance(), p.physical()))
            .toList(),
        mode.effects(),
        mode.correlations(),
        mode.safety().orElse(null),
        estimate.details());
  }

  private static WholeSystem system(Estimate system, Optional<SystemBounds> bounds) {
    return new WholeSystem(
        system.pf(),
        system.beta(),
        system.status().label(),
        ends(system.interval()),
        system.warnings(),
        ends(bounds.flatMap(SystemBounds::firstOrder)),
        ends(bounds.flatMap(SystemBounds::ditlevsen)),
        bounds.map(SystemBounds::correlations).orElse(new double[0][]));
  }

  private static Method method(ReliabilityResult result) {
    return new Method(
        result.method(), result.evaluations(), figures(result), figures(result.system()));
  }

  private static List<Year> years(Years years) {
    double[] cumulative = years.cumulative();
    List<Year> all = new ArrayList<>();
    for (int i = 0; i < cumulative.length; i++) {
      ReliabilityResult result = years.results().get(i);
      all.add(
          new Year(
              years.ages().get(i),
              result.method(),
              figures(result),
              figures(result.system()),
              cumulative[i]));
    }
    return all;
  }

  private static List<Figures> figures(ReliabilityResult result) {
    return result.limitStates().stream().map(StudyJson::figures).toList();
  }

  private static Figures figures(Estimate estimate) {
    return new Figures(
        estimate.name(),
        estimate.pf(),
        estimate.beta(),
        estimate.status().label(),
        ends(estimate.interval()),
        estimate.warnings());
  }

  private static double[] ends(Optional<Interval> interval) {
    return interval.map(range -> new double[] {range.lower(), range.upper()}).orElse(new double[0]);
  }
}
