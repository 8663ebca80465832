package org.keelson.app.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelson.app.cli.Version;
import org.keelson.reliability.DesignPoint;
import org.keelson.reliability.Estimate;
import org.keelson.reliability.Interval;
import org.keelson.reliability.ReliabilityResult;
import org.keelson.reliability.Sensitivities;

/** What {@code reliability --json} prints. Scripts rely on these names. */
final class StudyJson {
  private final JsonStream json;

  private StudyJson(JsonStream json) {
    this.json = json;
  }

  static String of(Study study) {
    JsonStream json = new JsonStream();
    new StudyJson(json).study(study);
    return json.finish();
  }

  private void study(Study study) {
    json.text("name", study.loaded().name()).text("version", Version.number());
    json.whole("seed", study.settings().seed());
    json.text("method", study.method()).whole("evaluations", study.evaluations());
    json.texts("route", study.headline().route());
    json.objects("limitStates", study.modes(), this::limitState);
    json.object("system", study, this::system);
    if (study.results().size() > 1) {
      json.objects("methods", study.results(), this::result);
    }
    study.years().ifPresent(this::years);
    json.texts("warnings", study.notes());
  }

  private void limitState(Mode mode) {
    Estimate estimate = mode.estimate();
    named(estimate);
    json.numbers("designPoint", estimate.designPoint().map(DesignPoint::physical).orElse(Map.of()));
    json.numbers("importance", estimate.importance());
    List<DesignPoint> points = estimate.designPoints();
    if (points.size() > 1) {
      json.objects(
          "otherDesignPoints",
          points.subList(1, points.size()),
          point -> json.number("beta", point.distance()).numbers("designPoint", point.physical()));
    }
    json.objects("sensitivities", mode.effects(), this::effect);
    json.objects("correlationSensitivities", mode.correlations(), this::correlation);
    mode.safety().ifPresent(safety -> json.object("atMeans", safety, this::safety));
    json.numbers("details", estimate.details());
  }

  private void effect(Mode.Effect effect) {
    json.text("variable", effect.variable())
        .number("mean", effect.mean())
        .number("designValue", effect.designValue())
        .number("importance", effect.importance())
        .number("meanRatio", effect.meanRatio())
        .number("stdRatio", effect.stdRatio())
        .number("omissionFactor", effect.omissionFactor())
        .number("partialSafetyFactor", effect.partialSafetyFactor());
  }

  private void correlation(Sensitivities.Correlation effect) {
    json.texts("between", List.of(effect.first(), effect.second()))
        .number("rho", effect.rho())
        .number("slope", effect.slope());
  }

  private void safety(Mode.Safety safety) {
    json.number("capacity", safety.capacity())
        .number("demand", safety.demand())
        .number("margin", safety.margin())
        .number("centralFactor", safety.centralFactor());
  }

  private void system(Study study) {
    figures(study.headline().system());
    if (study.bounds().isPresent()) {
      Study.Bounds bounds = study.bounds().get();
      range("firstOrderBounds", bounds.firstOrder());
      range("ditlevsenBounds", bounds.ditlevsen());
      json.matrix("modeCorrelations", bounds.correlations());
    }
  }

  private void years(Years years) {
    double[] cumulative = years.cumulative();
    json.objects(
        "years",
        years.ages(),
        age -> {
          int index = years.ages().indexOf(age);
          json.whole("age", age).number("cumulativePf", cumulative[index]);
          result(years.results().get(index));
        });
  }

  private void result(ReliabilityResult result) {
    json.text("method", result.method()).whole("evaluations", result.evaluations());
    json.objects("limitStates", result.limitStates(), this::named);
    json.object("system", result.system(), this::figures);
  }

  private void named(Estimate estimate) {
    json.text("name", estimate.name());
    figures(estimate);
  }

  private void figures(Estimate estimate) {
    json.number("pf", estimate.pf()).number("beta", estimate.beta());
    json.text("status", estimate.status().label());
    range("interval", estimate.interval());
    json.texts("warnings", estimate.warnings());
  }

  private void range(String key, Optional<Interval> interval) {
    if (interval.isPresent()) {
      json.array(key, interval.get().lower(), interval.get().upper());
    }
  }
}
