package org.hizir.planning.transport;

import java.util.Arrays;
import java.util.BitSet;
import org.hizir.planning.triage.Triage;

/**
 * The casualties who wait: one queue for each point and score, in the order of assessment. All decline alike, so the
 * head of a queue is both its longest waiting and its most urgent, and a decision costs the same however many wait.
 */
final class Queues {
    static final int END = -1;

    private final int[] head;
    private final int[] tail;
    private final int[] behind;
    private final BitSet occupied = new BitSet();

    Queues(int points, int casualties) {
        head = new int[points * Triage.HIGHEST_RPM];
        tail = new int[head.length];
        behind = new int[casualties];
        Arrays.fill(head, END);
    }

    static int pointOf(int queue) {
        return queue / Triage.HIGHEST_RPM;
    }

    static int rpmOf(int queue) {
        return queue % Triage.HIGHEST_RPM + 1;
    }

    void add(int casualty, int point, int rpm) {
        int queue = point * Triage.HIGHEST_RPM + rpm - 1;
        if (head[queue] == END) {
            head[queue] = casualty;
            occupied.set(queue);
        } else {
            behind[tail[queue]] = casualty;
        }
        tail[queue] = casualty;
        behind[casualty] = END;
    }

    /** The next queue after this one that anybody is in. {@link #END} starts and ends the round. */
    int findQueueAfter(int queue) {
        return occupied.nextSetBit(queue + 1);
    }

    int getFirst(int queue) {
        return head[queue];
    }

    int getBehind(int casualty) {
        return behind[casualty];
    }

    void remove(int queue, int casualty) {
        if (head[queue] == casualty) {
            head[queue] = behind[casualty];
            occupied.set(queue, head[queue] != END);
            return;
        }
        int ahead = head[queue];
        while (behind[ahead] != casualty) {
            ahead = behind[ahead];
        }
        behind[ahead] = behind[casualty];
        if (tail[queue] == casualty) {
            tail[queue] = ahead;
        }
    }
}
