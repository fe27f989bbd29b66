package org.hizir.planning.sites;

import java.util.Arrays;

/**
 * A minimum-cost flow in which every node sends its supply to one sink. OR-Tools has such a solver, and a test holds this
 * one against it, but it gives no prices, and cuts are made of prices.
 */
final class NetworkSimplex {
    static final long UNLIMITED = Long.MAX_VALUE / 4;
    private static final int NONE = -1;
    private static final byte IN_TREE = 0;
    private static final byte EMPTY = 1;
    private static final byte FULL = -1;

    final int sink;
    private final int[] from;
    private final int[] to;
    private final long[] cost;
    private final long[] capacity;
    private final long[] flow;
    private final byte[] state;
    private int arcs;
    private int nextToPrice;

    // The spanning tree, rooted at the sink. A node's price is the cost of its path there.
    private final int[] parent;
    private final int[] parentArc;
    private final int[] depth;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] lastSibling;
    private final long[] price;

    NetworkSimplex(int nodes, int mostArcs) {
        sink = nodes;
        from = new int[mostArcs];
        to = new int[mostArcs];
        cost = new long[mostArcs];
        capacity = new long[mostArcs];
        flow = new long[mostArcs];
        state = new byte[mostArcs];
        parent = new int[nodes + 1];
        parentArc = new int[nodes + 1];
        depth = new int[nodes + 1];
        firstChild = new int[nodes + 1];
        nextSibling = new int[nodes + 1];
        lastSibling = new int[nodes + 1];
        price = new long[nodes + 1];
        Arrays.fill(firstChild, NONE);
    }

    /** Each node needs one such arc to the sink, with room for more than its supply. They are the first solution. */
    int addOutlet(int node, long supply, long room, long unitCost) {
        int arc = addArc(node, sink, room, unitCost);
        flow[arc] = supply;
        state[arc] = IN_TREE;
        hang(node, sink, arc);
        depth[node] = 1;
        price[node] = unitCost;
        return arc;
    }

    int addArc(int tail, int head, long room, long unitCost) {
        from[arcs] = tail;
        to[arcs] = head;
        capacity[arcs] = room;
        cost[arcs] = unitCost;
        state[arcs] = EMPTY;
        return arcs++;
    }

    void solve() {
        for (int arc = findEntering(); arc != NONE; arc = findEntering()) {
            pivot(arc);
        }
    }

    int countArcs() {
        return arcs;
    }

    int getTail(int arc) {
        return from[arc];
    }

    int getHead(int arc) {
        return to[arc];
    }

    long getFlow(int arc) {
        return flow[arc];
    }

    long getPrice(int node) {
        return price[node];
    }

    /** The arc that gains most in the next block that has any. */
    private int findEntering() {
        int block = Math.max(16, (int) Math.sqrt(arcs));
        int best = NONE;
        long bestGain = 0;
        for (int seen = 0; seen < arcs && best == NONE; ) {
            int end = Math.min(arcs, nextToPrice + block);
            for (int arc = nextToPrice; arc < end; arc++) {
                long gain = state[arc] * (price[from[arc]] - price[to[arc]] - cost[arc]);
                if (gain > bestGain) {
                    bestGain = gain;
                    best = arc;
                }
            }
            seen += end - nextToPrice;
            nextToPrice = end == arcs ? 0 : end;
        }
        return best;
    }

    /** Sends flow down from the apex to {@code first}, over the arc, and up again. The last arc to block leaves, so it cannot cycle. */
    private void pivot(int entering) {
        int first = state[entering] == EMPTY ? from[entering] : to[entering];
        int second = state[entering] == EMPTY ? to[entering] : from[entering];
        int apex = findApex(first, second);
        long amount = capacity[entering];
        int cutOff = NONE;
        boolean onFirstSide = false;
        for (int node = first; node != apex; node = parent[node]) {
            if (getRoom(node, false) < amount) {
                amount = getRoom(node, false);
                cutOff = node;
                onFirstSide = true;
            }
        }
        for (int node = second; node != apex; node = parent[node]) {
            if (getRoom(node, true) <= amount) {
                amount = getRoom(node, true);
                cutOff = node;
                onFirstSide = false;
            }
        }
        flow[entering] += state[entering] * amount;
        sendUp(first, apex, -amount);
        sendUp(second, apex, amount);
        int leaving = cutOff == NONE ? entering : parentArc[cutOff];
        state[entering] = IN_TREE;
        state[leaving] = flow[leaving] == 0 ? EMPTY : FULL;
        if (cutOff != NONE) {
            regraft(onFirstSide ? first : second, onFirstSide ? second : first, entering, cutOff);
        }
    }

    private int findApex(int one, int other) {
        while (one != other) {
            if (depth[one] >= depth[other]) {
                one = parent[one];
            } else {
                other = parent[other];
            }
        }
        return one;
    }

    private long getRoom(int node, boolean upwards) {
        int arc = parentArc[node];
        return (from[arc] == node) == upwards ? capacity[arc] - flow[arc] : flow[arc];
    }

    private void sendUp(int start, int apex, long amount) {
        for (int node = start; node != apex; node = parent[node]) {
            flow[parentArc[node]] += from[parentArc[node]] == node ? amount : -amount;
        }
    }

    /** Hangs the subtree of {@code cutOff} by its node {@code top}, which turns the path between the two around. */
    private void regraft(int top, int newParent, int arc, int cutOff) {
        for (int node = top; newParent != cutOff; ) {
            int oldParent = parent[node];
            int oldArc = parentArc[node];
            unhang(node);
            hang(node, newParent, arc);
            newParent = node;
            arc = oldArc;
            node = oldParent;
        }
        for (int node = top; node != NONE; node = findNextBelow(top, node)) {
            int up = parentArc[node];
            depth[node] = depth[parent[node]] + 1;
            price[node] = price[parent[node]] + (from[up] == node ? cost[up] : -cost[up]);
        }
    }

    private int findNextBelow(int top, int node) {
        if (firstChild[node] != NONE) {
            return firstChild[node];
        }
        while (node != top && nextSibling[node] == NONE) {
            node = parent[node];
        }
        return node == top ? NONE : nextSibling[node];
    }

    private void hang(int node, int above, int arc) {
        parent[node] = above;
        parentArc[node] = arc;
        lastSibling[node] = NONE;
        nextSibling[node] = firstChild[above];
        if (firstChild[above] != NONE) {
            lastSibling[firstChild[above]] = node;
        }
        firstChild[above] = node;
    }

    private void unhang(int node) {
        if (lastSibling[node] == NONE) {
            firstChild[parent[node]] = nextSibling[node];
        } else {
            nextSibling[lastSibling[node]] = nextSibling[node];
        }
        if (nextSibling[node] != NONE) {
            lastSibling[nextSibling[node]] = lastSibling[node];
        }
    }
}
