package org.hizir.maps;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Adds up the progress of an import's steps, some of which run side by side. */
final class ProgressMeter {
    /** The steps of an import, each with its usual share of the time. Those of an OpenStreetMap extract add up to 100. */
    enum Step {
        DRAWING("Reading the drawing", 60),
        WAITING("Waiting for another import to finish", 0),
        READING("Reading the map", 15),
        TILES("Drawing the map", 29),
        PLACES("Indexing the addresses", 15),
        ROADS("Building the road network", 40),
        SAVING("Saving", 1);

        private final String words;
        private final int weight;

        Step(String words, int weight) {
            this.words = words;
            this.weight = weight;
        }
    }

    private final Consumer<Progress> listener;
    private final Map<Step, Double> shares = new EnumMap<>(Step.class);
    private Progress last = new Progress("", 0);

    ProgressMeter(Consumer<Progress> listener) {
        this.listener = listener;
    }

    /** Starts a step, and returns the listener that is to be told how much of it is done, from 0 to 1. */
    DoubleConsumer start(Step step) {
        report(step, 0);
        return share -> report(step, share);
    }

    void finish(Step step) {
        report(step, 1);
    }

    private synchronized void report(Step step, double share) {
        shares.merge(step, Math.min(1, share), Math::max);
        double done = 0;
        Step shown = null;
        for (Map.Entry<Step, Double> each : shares.entrySet()) {
            done += each.getKey().weight * each.getValue();
            shown = shown == null && each.getValue() < 1 ? each.getKey() : shown;
        }
        // A drawing, if there is one, is the first step.
        int total = 100 + (shares.containsKey(Step.DRAWING) ? Step.DRAWING.weight : 0);
        Progress now = new Progress((shown == null ? step : shown).words, (int) (100 * done / total));
        if (!now.equals(last)) {
            last = now;
            listener.accept(now);
        }
    }
}
