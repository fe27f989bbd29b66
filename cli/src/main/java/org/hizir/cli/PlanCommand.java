package org.hizir.cli;

import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "plan",
        description = "Plans for an earthquake, from a region's tables.",
        subcommands = {
            PlanExampleCommand.class,
            PlanCommand.Sites.class,
            PlanCommand.Ambulances.class,
            PlanCommand.Simulate.class
        })
final class PlanCommand {
    @Command(
            name = "sites",
            description = "Chooses the field hospitals to prepare.",
            modelTransformer = AddParameters.class)
    static final class Sites extends PlanRun {}

    @Command(
            name = "ambulances",
            description = "Places ambulances, and trades waiting against their number and their driving.",
            modelTransformer = AddParameters.class)
    static final class Ambulances extends PlanRun {}

    @Command(
            name = "simulate",
            description = "Tests rules of transport in sixteen simulated scenarios.",
            modelTransformer = AddParameters.class)
    static final class Simulate extends PlanRun {}

    /** Gives a model's command an option for each of its parameters. */
    static final class AddParameters implements CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            Model model = Model.valueOf(command.name());
            for (Parameter parameter : Parameter.listFor(model)) {
                boolean flag = parameter.kind() == Parameter.Kind.flag;
                command.addOption(CommandLine.Model.OptionSpec.builder(parameter.option())
                        .type(flag ? boolean.class : String.class)
                        .paramLabel(parameter.kind() == Parameter.Kind.text ? "TEXT" : "N")
                        .description(parameter.help()
                                + parameter
                                        .findDefault(model)
                                        .filter(standard -> !flag)
                                        .map(standard -> " Default: " + standard + ".")
                                        .orElse(""))
                        .build());
            }
            return command;
        }
    }
}
