package org.hizir.planning.run;

import static org.hizir.planning.run.Model.ambulances;
import static org.hizir.planning.run.Model.simulate;
import static org.hizir.planning.run.Model.sites;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.table.Table;
import org.jspecify.annotations.Nullable;

/** Every constant of the models. The command line's options and the console's fields are made from this table. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Parameter {
    casualties(whole(3200, 0, 1_000_000), "The casualties expected in all.", simulate),
    replications(whole(100, 2, 10_000), "The runs of each scenario.", simulate),
    fleets(
            text("10,20", "\\d{1,4},\\d{1,4}", "two numbers, such as 10,20"),
            "The two sizes of fleet to compare.",
            simulate),
    scenario(
            text(null, ".+", "a scenario's id"),
            "The id of the scenario whose damage holds. Without it there is none.",
            simulate),
    runOut(
            flag(),
            "Go on after the last arrival until every T1 and T2 is delivered or dead, and compare the live rules.",
            simulate),
    hours(number(12.0, 0.1, 10_000), "For how long casualties arrive.", simulate),
    t1Percent(number(25.0, 0, 100), "The share of casualties that is T1.", simulate),
    t2Percent(number(40.0, 0, 100), "The share that is T2. The rest are T3.", simulate),

    alpha(number(0.0, 0, 1), "The least probability that everyone has a place.", sites),
    t1LimitKm(
            number(5.0, 0, 100_000),
            "How far a T1 may be carried. With --no-triage it holds for all, and only if given.",
            sites),
    budget(number(null, 0, 1e15), "The most that the opened sites may cost.", sites),
    noTriage(flag(), "One class of casualty, which any facility takes, at T2's costs.", sites),
    study(
            text(
                    null,
                    "distance|reliability|equal-costs|triage|average|budget",
                    "distance, reliability, equal-costs, triage, average or budget"),
            "Also compare variants: distance, reliability, equal-costs, triage, average or budget.",
            sites),
    t1PerKm(number(6.0, 0, 1e6), "The cost of carrying a T1 one kilometre.", sites),
    t2PerKm(number(2.0, 0, 1e6), "The same for a T2.", sites),
    t3PerKm(number(1.0, 0, 1e6), "The same for a T3.", sites),
    t1Penalty(number(6000.0, 0, 1e7), "The cost of a T1 who has no place.", sites),
    t2Penalty(number(2000.0, 0, 1e7), "The same for a T2.", sites),
    t3Penalty(number(1000.0, 0, 1e7), "The same for a T3.", sites),

    plans(whole(30, 1, 500), "The least number of plans to look for on the front.", ambulances),
    maxAmbulances(
            number(null, 0, 1e6),
            "Find the one best plan with at most so many ambulances, placed and expected extra.",
            ambulances),
    maxMinutes(number(null, 0, 1e12), "Find the one best plan with at most so many expected minutes.", ambulances),
    fillBeds(flag(), "Fill every free bed, or carry everyone where beds are enough.", ambulances),
    fleet(whole(12, 0, 10_000), "The most ambulances that are placed before the earthquake.", ambulances),
    maxExtra(whole(200, 0, 100_000), "The most that are called in, in one scenario.", ambulances),
    coverMinutes(number(10.0, 0, 10_000), "How far an area may be from its station.", ambulances),
    peoplePerAmbulance(whole(50_000, 1, 100_000_000), "The most people that one placed ambulance serves.", ambulances),
    periods(whole(3, 1, 24), "The number of periods.", ambulances),
    periodMinutes(number(240.0, 1, 10_000), "The length of a period.", ambulances),
    arrivingPercent(
            number(50.0, 0, 100),
            "The share of casualties that arrives within the periods, if the region lists no arrivals.",
            ambulances),

    minutesPerKm(number(2.0, 0, 1000), "The pace of an ambulance.", simulate, ambulances),
    handlingMinutes(number(10.0, 0.1, 1000), "What a trip takes beside driving.", simulate, ambulances),
    occupancyPercent(number(40.0, 0, 100), "The share of beds that is taken beforehand.", simulate, ambulances),
    declineMinutes(
            number(120.0, 1, 1e9),
            "In how long a casualty's RPM score falls by one, in the simulation.",
            simulate,
            ambulances),
    gap(number(0.0001, 0, 1), "Stop once a plan is proven to be within this share of the best.", sites, ambulances),
    timeLimit(number(600.0, 0.1, 604_800), "The seconds after which the best plan so far is given.", sites, ambulances),
    memoryLimitMb(whole(4096, 64, 1_000_000), "The memory at which the run is stopped.", simulate, sites, ambulances),
    detour(
            number(1.35, 1, 10),
            "Road over straight line, where neither a table nor the map gives a distance.",
            simulate,
            sites,
            ambulances),
    seed(whole(1, 0, Long.MAX_VALUE), "The same seed gives the same random numbers.", simulate, sites, ambulances);

    private static final String GAP_OF_AMBULANCES = "0.005";

    public enum Kind {
        number,
        flag,
        text
    }

    private record Form(Kind kind, @Nullable String standard, Predicate<String> accepts, String expected) {}

    private final Form form;
    private final String help;
    private final List<Model> models;

    Parameter(Form form, String help, Model... models) {
        this.form = form;
        this.help = help;
        this.models = List.of(models);
    }

    public static List<Parameter> listFor(Model model) {
        return Stream.of(values())
                .filter(parameter -> parameter.models.contains(model))
                .toList();
    }

    public Kind kind() {
        return form.kind();
    }

    public String help() {
        return help;
    }

    public String option() {
        return "--" + name().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    public Optional<String> findDefault(Model model) {
        return Optional.ofNullable(this == gap && model == ambulances ? GAP_OF_AMBULANCES : form.standard());
    }

    void check(Model model, String value) {
        if (!models.contains(model)) {
            throw new BadInputException(option() + " does not belong to 'plan " + model + "'");
        }
        if (!form.accepts().test(value)) {
            throw new BadInputException(option() + " must be " + form.expected() + ", not '" + value + "'");
        }
    }

    private static Form whole(long standard, long least, long most) {
        return new Form(
                Kind.number,
                Long.toString(standard),
                text -> text.matches("\\d{1,18}") && Long.parseLong(text) >= least && Long.parseLong(text) <= most,
                "a whole number from " + least + (most == Long.MAX_VALUE ? "" : " to " + most));
    }

    private static Form number(@Nullable Double standard, double least, double most) {
        return new Form(
                Kind.number,
                standard == null ? null : Table.show(standard),
                text -> text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                        && Double.parseDouble(text) >= least
                        && Double.parseDouble(text) <= most,
                "a number from " + Table.show(least) + " to " + Table.show(most));
    }

    private static Form flag() {
        return new Form(Kind.flag, "false", text -> text.matches("true|false"), "true or false");
    }

    private static Form text(@Nullable String standard, String pattern, String expected) {
        return new Form(Kind.text, standard, text -> text.matches(pattern), expected);
    }
}
