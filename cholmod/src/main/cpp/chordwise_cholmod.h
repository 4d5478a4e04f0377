// CHOLMOD's supernodal Cholesky with 64-bit indices, on a matrix that is already in its elimination order.
// Given the lower triangle and the natural ordering, CHOLMOD factors it without making a copy.
#include <stdint.h>
#include <string.h>
#include <new>
#include <omp.h>
#include <suitesparse/cholmod.h>

struct ChordwiseSystem {
    cholmod_common common;
    cholmod_sparse *matrix;
    cholmod_factor *factor;
};

inline void chordwise_free(long long handle) {
    ChordwiseSystem *system = reinterpret_cast<ChordwiseSystem *>(handle);
    if (system->matrix) {
        system->matrix->x = nullptr;
        system->matrix->xtype = CHOLMOD_PATTERN;
    }
    cholmod_l_free_sparse(&system->matrix, &system->common);
    cholmod_l_free_factor(&system->factor, &system->common);
    cholmod_l_finish(&system->common);
    delete system;
}

// Column j of a group holds the rows from j on of every group that its own meets. Returns their number.
inline int64_t chordwise_rows(int groups, const int *first_row, const int *met_start, const int *met,
                              int64_t *column_start, int64_t *rows) {
    int64_t size = 0;
    for (int g = 0; g < groups; g++) {
        for (int j = first_row[g]; j < first_row[g + 1]; j++) {
            for (int k = met_start[g]; k < met_start[g + 1]; k++) {
                for (int i = met[k] == g ? j : first_row[met[k]]; i < first_row[met[k] + 1]; i++, size++) {
                    if (rows) rows[size] = i;
                }
            }
            if (column_start) column_start[j + 1] = size;
        }
    }
    return size;
}

inline long long chordwise_analyse(int groups, const int *first_row, const int *met_start, const int *met,
                                   intptr_t values) {
    ChordwiseSystem *system = new (std::nothrow) ChordwiseSystem();
    if (!system) return 0;
    cholmod_common *common = &system->common;
    cholmod_l_start(common);
    common->print = 0;
    common->nmethods = 1;
    common->method[0].ordering = CHOLMOD_NATURAL;
    common->postorder = 0;
    common->supernodal = CHOLMOD_SUPERNODAL;
    common->quick_return_if_not_posdef = 1;
    for (int k = 0; k < 3; k++) common->zrelax[k] = 0;  // groups are supernodes already, so merging only adds zeros

    size_t order = first_row[groups];
    int64_t entries = chordwise_rows(groups, first_row, met_start, met, nullptr, nullptr);
    cholmod_sparse *matrix = cholmod_l_allocate_sparse(order, order, entries, 1, 1, -1, CHOLMOD_PATTERN, common);
    system->matrix = matrix;
    if (matrix) {
        chordwise_rows(groups, first_row, met_start, met, static_cast<int64_t *>(matrix->p),
                       static_cast<int64_t *>(matrix->i));
        system->factor = cholmod_l_analyze(matrix, common);
        matrix->x = reinterpret_cast<void *>(values);
        matrix->xtype = CHOLMOD_REAL;
    }
    if (!system->factor) {
        chordwise_free(reinterpret_cast<long long>(system));
        return 0;
    }
    return reinterpret_cast<long long>(system);
}

// 0: factored. 1: not positive definite. Otherwise CHOLMOD's negative status.
inline int chordwise_factor(long long handle) {
    ChordwiseSystem *system = reinterpret_cast<ChordwiseSystem *>(handle);
    // CHOLMOD would start four OpenMP threads for its copying loops, whatever the solver was allowed.
    int levels = omp_get_max_active_levels();
    omp_set_max_active_levels(0);
    cholmod_l_factorize(system->matrix, system->factor, &system->common);
    omp_set_max_active_levels(levels);
    return system->common.status < 0 ? system->common.status : system->factor->minor < system->factor->n;
}

inline bool chordwise_solve(long long handle, double *vector) {
    ChordwiseSystem *system = reinterpret_cast<ChordwiseSystem *>(handle);
    size_t order = system->factor->n;
    cholmod_dense rhs = {};
    rhs.nrow = rhs.nzmax = rhs.d = order;
    rhs.ncol = 1;
    rhs.x = vector;
    rhs.xtype = CHOLMOD_REAL;
    rhs.dtype = CHOLMOD_DOUBLE;
    cholmod_dense *solution = cholmod_l_solve(CHOLMOD_A, system->factor, &rhs, &system->common);
    if (!solution) return false;
    memcpy(vector, solution->x, order * sizeof(double));
    cholmod_l_free_dense(&solution, &system->common);
    return true;
}
