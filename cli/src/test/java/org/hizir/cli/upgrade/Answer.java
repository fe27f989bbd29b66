package org.hizir.cli.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What a release answered to a GET, less what later releases are free to change. */
public record Answer(String path, Form form, JsonNode content) {
    private static final Pattern CSV_CELL = Pattern.compile("\\G(?:\"((?:[^\"]|\"\")*+)\"|([^,\r\n]*+))(,|\r?\n)");

    /** The last digits of a distance depend on the processor. */
    private static final double TOLERANCE = 1e-9;

    /** How a body is kept. */
    public enum Form {
        json,
        /** As one object for each row, so that new columns may appear. */
        csv,
        /** As its SHA-256, for keys and secrets. */
        digest,
        /** Not at all. The route must only go on answering. */
        none;

        JsonNode read(byte[] body) {
            return switch (this) {
                case json -> JsonMapper.shared().readTree(body);
                case csv -> readRows(new String(body, UTF_8).replace("\uFEFF", ""));
                case digest -> JsonNodeFactory.instance.stringNode(hash(body));
                case none -> JsonNodeFactory.instance.nullNode();
            };
        }
    }

    /** Asks again, and describes each thing that is now gone or different. */
    public List<String> listLosses(Client centre) {
        try {
            return listLosses(path + " ", content, form.read(centre.download(path)));
        } catch (IllegalStateException refused) {
            return List.of(String.valueOf(refused.getMessage()));
        }
    }

    /** An object may have gained fields. A list must have the same items in the same order. */
    public static List<String> listLosses(String where, JsonNode was, JsonNode now) {
        List<String> losses = new ArrayList<>();
        if (was.isObject() && now.isObject()) {
            for (String name : was.propertyNames()) {
                losses.addAll(listLosses(where + "/" + name, was.get(name), now.path(name)));
            }
        } else if (was.isArray() && now.isArray() && was.size() == now.size()) {
            for (int i = 0; i < was.size(); i++) {
                losses.addAll(listLosses(where + "/" + i, was.get(i), now.get(i)));
            }
        } else if (!isSameValue(was, now)) {
            losses.add(where + " was " + describe(was) + ", and is " + describe(now));
        }
        return losses;
    }

    private static boolean isSameValue(JsonNode was, JsonNode now) {
        if (was.isNumber() && now.isNumber()) {
            return Math.abs(was.asDouble() - now.asDouble()) <= TOLERANCE;
        }
        return was.equals(now);
    }

    private static String describe(JsonNode value) {
        if (value.isMissingNode()) {
            return "gone";
        }
        return value.isArray() ? "a list of " + value.size() : value.toString();
    }

    private static ArrayNode readRows(String csv) {
        ArrayNode rows = JsonNodeFactory.instance.arrayNode();
        List<String> header = List.of();
        List<String> cells = new ArrayList<>();
        for (Matcher cell = CSV_CELL.matcher(csv); cell.find(); ) {
            cells.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
            if (cell.group(3).equals(",")) {
                continue;
            }
            if (header.isEmpty()) {
                header = List.copyOf(cells);
            } else {
                ObjectNode row = rows.addObject();
                for (int i = 0; i < cells.size(); i++) {
                    row.put(header.get(i), cells.get(i));
                }
            }
            cells.clear();
        }
        return rows;
    }

    private static String hash(byte[] body) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(body));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java has SHA-256", e);
        }
    }
}
