package org.hizir.planning.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mixed-integer program to be minimised. Variables and rows go by their numbers. */
public final class Program {
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private static final double FAR = 1e15;

    /** No solution is below {@code bound}, which is infinite if there is none. {@code values} is null if none was found. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Solved(double @Nullable [] values, double objective, double bound) {
        public boolean isImpossible() {
            return bound == UNLIMITED;
        }
    }

    static {
        Loader.loadNativeLibraries();
    }

    private final MPModelProto.Builder model;

    public Program() {
        this(MPModelProto.newBuilder());
    }

    private Program(MPModelProto.Builder model) {
        this.model = model;
    }

    public Program copy() {
        return new Program(model.build().toBuilder());
    }

    public int addReal(double least, double most) {
        return add(least, most, false);
    }

    public int addWhole(double least, double most) {
        return add(least, most, true);
    }

    private int add(double least, double most, boolean whole) {
        model.addVariable(MPVariableProto.newBuilder()
                .setLowerBound(least)
                .setUpperBound(most)
                .setIsInteger(whole));
        return model.getVariableCount() - 1;
    }

    public int require(double least, Sum sum, double most) {
        // OR-Tools drops a row that has no finite side, which would shift the numbers of the rest.
        model.addConstraint(MPConstraintProto.newBuilder()
                .setLowerBound(least)
                .setUpperBound(least == -UNLIMITED ? Math.min(most, FAR) : most)
                .addAllVarIndex(sum.terms.keySet())
                .addAllCoefficient(sum.terms.values()));
        return model.getConstraintCount() - 1;
    }

    public int limit(Sum sum, double most) {
        return require(-UNLIMITED, sum, most);
    }

    public void setBounds(int variable, double least, double most) {
        model.getVariableBuilder(variable).setLowerBound(least).setUpperBound(most);
    }

    public double getUpperBound(int variable) {
        return model.getVariable(variable).getUpperBound();
    }

    public Program minimise(Sum objective) {
        for (int variable = 0; variable < model.getVariableCount(); variable++) {
            model.getVariableBuilder(variable).setObjectiveCoefficient(objective.terms.getOrDefault(variable, 0.0));
        }
        return this;
    }

    /** Solves with SCIP, until the relative gap is proven or the time is up. */
    public Solved solve(double gap, double seconds) {

        MPSolver solver = load("SCIP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
            solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
            solver.setTimeLimit(toMillis(seconds));
            return switch (solver.solve(parameters)) {
                case OPTIMAL, FEASIBLE ->
                    new Solved(
                            Stream.of(solver.variables())
                                    .mapToDouble(MPVariable::solutionValue)
                                    .toArray(),
                            solver.objective().value(),
                            solver.objective().bestBound());
                case INFEASIBLE -> new Solved(null, UNLIMITED, UNLIMITED);
                default -> new Solved(null, UNLIMITED, -UNLIMITED);
            };
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    MPSolver load(String name) {
        MPSolver solver = MPSolver.createSolver(name);
        String trouble = solver.loadModelFromProto(model.build());
        if (!trouble.isEmpty()) {
            throw new IllegalStateException(name + " refuses the program: " + trouble);
        }
        return solver;
    }

    static long toMillis(double seconds) {
        return (long) Math.max(1, Math.min(1e12, 1000 * seconds));
    }
}
