#!/usr/bin/env python3
"""Sod's shock tube: prints rho, u and p between the contact and the shock.

The structures mirror those of <rpkit/exact.h>.
"""
from ctypes import CDLL, POINTER, Structure, c_char, c_double, c_int

RP_OK = 0
RP_MAX_WAVES = 8
RP_MESSAGE_SIZE = 1024


class State(Structure):
    _fields_ = [('rho', c_double), ('u', c_double), ('p', c_double)]


class Gas(Structure):
    _fields_ = [('gamma', c_double), ('pinf', c_double)]


class Source(Structure):
    _fields_ = [('k1', c_double), ('k2', c_double), ('k3', c_double)]


class Problem(Structure):
    _fields_ = [('left', State), ('right', State), ('left_gas', Gas), ('right_gas', Gas),
                ('source', Source), ('x0', c_double), ('tolerance', c_double),
                ('reserved', c_double * 3)]


class Wave(Structure):
    _fields_ = [('kind', c_int), ('family', c_int), ('speeds', c_double * 2),
                ('left', State), ('right', State), ('sounds', c_double * 2)]


class Solution(Structure):
    _fields_ = [('problem', Problem), ('structure', c_int), ('strict_structure', c_int),
                ('direction', c_int), ('wave_count', c_int), ('border_distance', c_double),
                ('reserved', c_double * 3), ('waves', Wave * RP_MAX_WAVES)]


class Error(Structure):
    _fields_ = [('message', c_char * RP_MESSAGE_SIZE)]


rpkit = CDLL('librpkit.so.1')
rpkit.rp_problem_defaults.restype = Problem
rpkit.rp_solve.argtypes = [POINTER(Problem), POINTER(Solution), POINTER(Error)]
rpkit.rp_sample.argtypes = [POINTER(Solution), c_double, c_double]
rpkit.rp_sample.restype = State


def solve(left: State, right: State) -> Solution:
    problem = rpkit.rp_problem_defaults()
    problem.left, problem.right = left, right
    solution, error = Solution(), Error()
    if rpkit.rp_solve(problem, solution, error) != RP_OK:
        raise ValueError(error.message.decode())
    return solution


def sample(solution: Solution, x: float, time: float) -> State:
    state: State = rpkit.rp_sample(solution, x, time)
    return state


if __name__ == '__main__':
    sod = solve(State(rho=1, u=0, p=1), State(rho=0.125, u=0, p=0.1))
    star = sample(sod, x=0.25, time=0.2)
    print(star.rho, star.u, star.p)
