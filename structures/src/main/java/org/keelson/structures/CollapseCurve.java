package org.keelson.structures;

import java.util.List;

/** A moment-curvature curve, stepped as the rule prescribes, and what fails along it. */
public final class CollapseCurve {
  private final double[] curvatures;
  private final double[] moments;
  private final double[] neutralAxes;
  private final List<Failure> failures;

  CollapseCurve(double[] curvatures, double[] moments, double[] axes, List<Failure> failures) {
    this.curvatures = curvatures;
    this.moments = moments;
    this.neutralAxes = axes;
    this.failures = List.copyOf(failures);
  }

  /** The curvature at each step, in 1/m, from 0. */
  public double[] curvatures() {
    return curvatures.clone();
  }

  /** The moment at each step, in kNm. */
  public double[] moments() {
    return moments.clone();
  }

  /** The height z of the neutral axis at each step, in mm. */
  public double[] neutralAxes() {
    return neutralAxes.clone();
  }

  /** The highest moment at any step, in kNm. */
  public double highestMoment() {
    double highest = 0;
    for (double moment : moments) {
      highest = Math.max(highest, moment);
    }
    return highest;
  }

  /** The collapse sequence. Elements that are alike and at one height fail as one. */
  public List<Failure> failures() {
    return failures;
  }

  /** Elements reaching their peak load. */
  public static final class Failure {
    private final int step;
    private final FailureMode mode;
    private final boolean stretched;
    private final double height;
    private final List<Member> members;

    Failure(int step, FailureMode mode, boolean stretched, double height, List<Member> members) {
      this.step = step;
      this.mode = mode;
      this.stretched = stretched;
      this.height = height;
      this.members = List.copyOf(members);
    }

    /** The first step of the curve at which they take no more load. */
    public int step() {
      return step;
    }

    /** How they fail. */
    public FailureMode mode() {
      return mode;
    }

    /** Whether they are in tension. */
    public boolean stretched() {
      return stretched;
    }

    /** Their height z in mm. */
    public double height() {
      return height;
    }

    /** Their stiffeners, and then their plating. */
    public List<Member> members() {
      return members;
    }
  }
}
