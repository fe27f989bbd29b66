package org.hizir.server.dispatch.cases;

public enum Priority {
    red(0),
    yellow(1),
    green(2);

    private final int placeInQueue;

    Priority(int placeInQueue) {
        this.placeInQueue = placeInQueue;
    }

    int placeInQueue() {
        return placeInQueue;
    }

    public boolean isWorseThan(Priority other) {
        return placeInQueue < other.placeInQueue;
    }
}
