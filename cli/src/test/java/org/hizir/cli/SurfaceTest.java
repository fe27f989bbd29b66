package org.hizir.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Whatever surface.txt says that the commands and routes offer, they must go on offering. Lines are only ever added. */
class SurfaceTest {
    private static final Path FACTS = Path.of("surface.txt");
    private static final Path HELP = Path.of("help.txt");

    private final Set<String> facts = new TreeSet<>();
    private final StringBuilder help = new StringBuilder();

    @Test
    void nothingThatWasOfferedIsRemovedOrChanged() throws IOException {
        describe(new CommandLine(new Hizir()));
        Configuration.KEYS.forEach(key -> facts.add("setting " + key));
        Stream.of(Model.values())
                .forEach(model -> Parameter.listFor(model)
                        .forEach(parameter -> facts.add("plan " + model + " " + parameter + " is "
                                + parameter.findDefault(model).orElse("not set"))));
        JsonNode document = JsonMapper.shared().readTree(Path.of("../server/openapi.json"));
        Set<String> sent = new TreeSet<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(method -> describe(method.getKey() + " " + path.getKey(), method.getValue(), sent)));
        JsonNode schemas = document.at("/components/schemas");
        for (int known = 0; known < sent.size(); ) {
            known = sent.size();
            List.copyOf(sent).forEach(name -> sent.addAll(listReferences(schemas.get(name))));
        }
        schemas.properties()
                .forEach(schema -> describeSchema(schema.getKey(), schema.getValue(), sent.contains(schema.getKey())));

        assertThat(Files.readAllLines(FACTS).stream().filter(fact -> !facts.contains(fact)))
                .as("Removed or changed")
                .isEmpty();
        if (Boolean.getBoolean("openapi.update")) {
            Files.write(FACTS, facts);
            Files.writeString(HELP, help);
        }
        assertThat(Files.readAllLines(FACTS))
                .as("Record what was added with -Dopenapi.update=true")
                .hasSameSizeAs(facts);
        assertThat(Files.readString(HELP))
                .as("Record the new help with -Dopenapi.update=true")
                .isEqualTo(help.toString());
    }

    private void describe(CommandLine command) {
        var spec = command.getCommandSpec();
        help.append(command.setUsageHelpWidth(120).getUsageMessage(CommandLine.Help.Ansi.OFF))
                .append('\n');
        facts.add(spec.qualifiedName() + " needs "
                + spec.args().stream()
                        .filter(CommandLine.Model.ArgSpec::required)
                        .map(arg -> arg instanceof CommandLine.Model.OptionSpec option
                                ? option.longestName()
                                : arg.paramLabel())
                        .toList());
        for (var option : spec.options()) {
            String name = spec.qualifiedName() + " " + option.longestName();
            facts.add(name + " takes " + option.arity() + ", by default " + option.initialValue());
            Stream.ofNullable(option.completionCandidates())
                    .forEach(values -> values.forEach(value -> facts.add(name + " " + value)));
        }
        command.getSubcommands().values().forEach(this::describe);
    }

    private void describe(String route, JsonNode operation, Set<String> sent) {
        sent.addAll(listReferences(operation.path("requestBody")));
        facts.add(route + " needs "
                + operation
                        .path("parameters")
                        .valueStream()
                        .filter(each -> each.path("required").asBoolean(false))
                        .map(each -> each.get("name").asString())
                        .toList()
                + listReferences(operation.path("requestBody")));
        operation
                .path("parameters")
                .forEach(parameter ->
                        describeType(route + " ?" + parameter.get("name").asString(), parameter.get("schema")));
        operation.get("responses").properties().stream()
                .filter(answer -> !answer.getKey().equals("default"))
                .forEach(
                        answer -> facts.add(route + " answers " + answer.getKey() + listReferences(answer.getValue())));
    }

    /** A request must not come to need more, and an answer must not come to promise less. */
    private void describeSchema(String name, JsonNode schema, boolean isSent) {
        schema.path("properties")
                .properties()
                .forEach(field -> describeType(name + "." + field.getKey(), field.getValue()));
        if (isSent) {
            facts.add(name + " needs " + schema.path("required"));
        }
    }

    private void describeType(String name, JsonNode type) {
        facts.add(name + " is "
                + type.findValues("type").stream()
                        .map(JsonNode::toString)
                        .collect(joining(" "))
                        .replace("\"", "")
                + String.join(
                        " ", listReferences(type).stream().map(" "::concat).toList()));
        type.findValues("enum")
                .forEach(values -> values.forEach(value -> facts.add(name + " may be " + value.asString())));
    }

    private static List<String> listReferences(JsonNode node) {
        return node.findValuesAsString("$ref").stream()
                .map(reference -> reference.substring(reference.lastIndexOf('/') + 1))
                .toList();
    }
}
