package org.limiar.internal.structure.transmission.solver;

import org.limiar.internal.structure.transmission.Transmission;

/** Chooses the steps of one lane, from its own history alone. */
sealed interface StepSizeController {
  /** Where the next step from {@code time} ends; never past {@code stop}. */
  double next(double time, double stop);

  /** Whether to keep a step whose error was this share of what is allowed. */
  default boolean accepts(double time, double length, double error) {
    return true;
  }

  /** See {@link Stepper#floor}. */
  default double floor() {
    return 0;
  }

  /** Whether the end is out of reach in any reasonable time. */
  default boolean isStuck() {
    return false;
  }

  static StepSizeController of(Transmission model, double resolution) {
    return model.solver() instanceof Transmission.Rk4 rk4
        ? new Fixed(rk4.step(), resolution)
        : new Controlled(model, resolution);
  }

  /** Steps end on the multiples of one length, so a stop between two does not shift the rest. */
  record Fixed(double step, double resolution) implements StepSizeController {
    @Override
    public double next(double time, double stop) {
      double end = (Math.floor((time + resolution) / step) + 1) * step;
      return end < stop - resolution ? end : stop;
    }
  }

  /** Steps as long as the estimated error allows. */
  final class Controlled implements StepSizeController {
    /**
     * Errors are relative down to here, since an infection that has all but died out must come back
     * at the right time.
     */
    private static final double STRICT_FLOOR = 1e-250;

    /** For a lane in which rounding, not the method, makes the error of some tiny value. */
    private static final double LOOSE_FLOOR = 1e-6;

    private static final int FEWEST_STEPS = 50;
    private static final int MOST_STEPS = 1_000_000;

    /** Steps × (compartments + flows). */
    private static final int MOST_WORK = 200_000_000;

    private static final int STEPS_PER_REVIEW = 10_000;
    private static final int MOST_FORCED = 1_000;
    private static final int REJECTIONS_OF_NOISE = 500;

    private final double horizon;
    private final double shortest;
    private final double longest;
    private final int mostSteps;
    private double length;
    private double floor = STRICT_FLOOR;
    private int steps;
    private int rejected;
    private int forced;
    private double sinceReview;
    private boolean tooSlow;

    Controlled(Transmission model, double resolution) {
      horizon = model.horizon();
      shortest = resolution * 2e-4;
      longest =
          Math.max(horizon, Double.isFinite(model.burnIn()) ? model.burnIn() : 0) / FEWEST_STEPS;
      length = longest / 1000;
      mostSteps =
          Math.min(MOST_STEPS, MOST_WORK / (model.compartments().size() + model.flows().size()));
    }

    @Override
    public double next(double time, double stop) {
      return time + 1.01 * length < stop ? time + length : stop;
    }

    @Override
    public boolean accepts(double time, double taken, double error) {
      boolean good = error <= 1;
      // A jump that rests on a compartment has no step small enough, and is crossed by force.
      boolean kept = good || length <= shortest;
      double factor =
          Double.isNaN(error) ? 0.2 : Math.max(0.2, Math.min(5, 0.9 * shrinkage(error)));
      // A step that a stop cut short says nothing against a longer one.
      double proposed =
          good && taken < 0.99 * length ? Math.max(length, taken * factor) : taken * factor;
      length = Math.max(shortest, Math.min(longest, proposed));
      forced += kept && !good ? 1 : 0;
      rejected += good ? 0 : 1;
      sinceReview += kept ? taken : 0;
      if (rejected > REJECTIONS_OF_NOISE && rejected > steps / 5) {
        floor = LOOSE_FLOOR;
      }
      if (++steps % STEPS_PER_REVIEW == 0) {
        tooSlow = (horizon - time) / sinceReview * STEPS_PER_REVIEW > 3.0 * mostSteps;
        sinceReview = 0;
      }
      return kept;
    }

    /** The theory's power is -1/5; -3/16 takes only square roots, which are fast and exact. */
    private static double shrinkage(double error) {
      double eighth = Math.sqrt(Math.sqrt(Math.sqrt(error)));
      return 1 / (eighth * Math.sqrt(eighth));
    }

    @Override
    public double floor() {
      return floor;
    }

    @Override
    public boolean isStuck() {
      return tooSlow || steps > mostSteps || forced > MOST_FORCED;
    }
  }
}
