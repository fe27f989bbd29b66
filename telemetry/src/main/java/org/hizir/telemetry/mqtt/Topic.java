package org.hizir.telemetry.mqtt;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code hizir/up/USERNAME/MESSAGE} to the centre, and {@code hizir/down/USERNAME/MESSAGE} from it. */
public record Topic(Way way, String username, String message) {
    public enum Way {
        up(
                Payload.GetRoutes.class,
                Payload.SetRoute.class,
                Payload.SendAmbulanceLocation.class,
                Payload.PanelStatus.class),
        down(Payload.ListRoutes.class, Payload.InformDrivers.class);

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<Class<?>> types;

        Way(Class<?>... types) {
            this.types = List.of(types);
        }

        /** What all of a device's topics start with. */
        public String prefix(String username) {
            return "hizir/" + this + "/" + username + "/";
        }
    }

    private static final Pattern FORM = Pattern.compile("hizir/(up|down)/([^/]+)/([^/]+)");

    public static Optional<Topic> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new Topic(Way.valueOf(parts.group(1)), parts.group(2), parts.group(3)))
                : Optional.empty();
    }

    public static Topic of(String username, Payload payload) {
        return new Topic(
                Way.up.types.contains(payload.getClass()) ? Way.up : Way.down,
                username,
                payload.getClass().getSimpleName());
    }

    /** Empty if no such message goes this way. */
    public Optional<Class<? extends Payload>> findType() {
        return way.types.stream()
                .filter(type -> type.getSimpleName().equals(message))
                .findFirst()
                .map(type -> type.asSubclass(Payload.class));
    }

    @Override
    public String toString() {
        return way.prefix(username) + message;
    }
}
