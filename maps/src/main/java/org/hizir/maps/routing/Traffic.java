package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.BadInputException;

/**
 * All that makes one moment's roads differ from the map's.
 *
 * @param hour of the day, from 0 to 23
 * @param marks those in force, oldest first: of two changes to one street's direction, the later holds
 */
public record Traffic(SpeedTable speeds, int hour, List<Mark> marks) {
    /** The standard speeds at night, when every road is at its best. */
    static final Traffic FREE = new Traffic(SpeedTable.standard(), 3, List.of());

    public Traffic {
        if (hour < 0 || hour >= SpeedTable.HOURS) {
            throw new BadInputException("hour must be from 0 to 23, not " + hour);
        }
        marks = List.copyOf(marks);
    }
}
