package org.hizir.planning.run;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hizir.base.table.Table;

/** The values that a user gave. The rest have their defaults. */
public record Parameters(Model model, Map<Parameter, String> given) {
    public Parameters {
        given = Collections.unmodifiableMap(new TreeMap<>(given));
        given.forEach((parameter, value) -> parameter.check(model, String.valueOf(value)));
    }

    public static Parameters of(Model model) {
        return new Parameters(model, Map.of());
    }

    public Parameters with(Parameter parameter, Object value) {
        Map<Parameter, String> more = new TreeMap<>(given);
        more.put(parameter, Table.show(value));
        return new Parameters(model, more);
    }

    public Optional<String> find(Parameter parameter) {
        return Optional.ofNullable(given.get(parameter)).or(() -> parameter.findDefault(model));
    }

    /** A limit that is not set is infinite. */
    public double getNumber(Parameter parameter) {
        return find(parameter).map(Double::valueOf).orElse(Double.POSITIVE_INFINITY);
    }

    public int getCount(Parameter parameter) {
        return Integer.parseInt(find(parameter).orElseThrow());
    }

    public boolean has(Parameter flag) {
        return find(flag).equals(Optional.of("true"));
    }

    public long seed() {
        return Long.parseLong(find(Parameter.seed).orElseThrow());
    }
}
