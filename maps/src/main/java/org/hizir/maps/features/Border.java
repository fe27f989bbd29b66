package org.hizir.maps.features;

import org.locationtech.jts.geom.LineString;

/** A stretch of boundary. It is there also when the extract holds too little of the region to close its outline. */
public record Border(Region.Level level, LineString line) {}
