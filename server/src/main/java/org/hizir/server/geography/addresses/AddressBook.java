package org.hizir.server.geography.addresses;

import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.maps.search.Place;
import org.hizir.maps.search.Places;
import org.hizir.server.core.platform.Memo;
import org.hizir.server.geography.map.CurrentMap;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The map's places and the centre's own names, as they are now. */
@Component
public final class AddressBook {
    private final CurrentMap map;
    private final LocalNames names;
    private final Memo<Places> places = new Memo<>();

    AddressBook(CurrentMap map, LocalNames names) {
        this.map = map;
        this.names = names;
    }

    List<Place> search(String query, int limit) {
        Places ofMap = map.get().places();
        return places.get(List.of(ofMap, names.getRevision()), () -> names.addTo(ofMap))
                .search(query, limit);
    }

    Optional<Place> findNearest(Point point) {
        return map.get().places().findNearest(point);
    }

    /** The address that a case is filed under in reports. A missing or dead map must not stop it from being opened. */
    public Optional<Place> findForFiling(Point point) {
        try {
            return map.find().flatMap(city -> city.places().findNearest(point));
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(AddressBook.class).error("A case is filed without its neighbourhood", e);
            return Optional.empty();
        }
    }
}
