// A can that holds much and takes little metal, and is no wider than it is tall.
//   cc can.c $(pkg-config --cflags --libs cmop) -o can && ./can
#include <cmop.h>
#include <stdio.h>

static int can(const double *x, double *response, void *user)
{
    (void)user;
    const double pi = 3.141592653589793, radius = x[0], height = x[1];
    response[0] = 2 * pi * radius * (radius + height); // the metal
    response[1] = -pi * radius * radius * height;      // the volume, negated to maximise
    response[2] = 2 * radius - height;                 // must not exceed 0
    return 0;
}

int main(void)
{
    cmop_run *run = cmop_new();
    cmop_add_real(run, 2, 10);
    cmop_add_real(run, 4, 15);
    cmop_set_function(run, 2, 1, 0, can, NULL);
    cmop_set(run, "evaluations", "20000");

    int status = cmop_solve(run);
    if (status != CMOP_DONE)
        fprintf(stderr, "can: %s\n", cmop_error(run));
    puts("radius,height,metal,volume");
    for (int i = 0; i < cmop_front_size(run); i++) {
        const double *x = cmop_front_variables(run, i), *f = cmop_front_response(run, i);
        printf("%g,%g,%g,%g\n", x[0], x[1], f[0], -f[1]);
    }
    cmop_free(run);
    return status;
}
