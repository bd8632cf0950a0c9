"""CoolProp and Cantera against an integration that follows their entropy, which rpkit never sees.

test_conda.py runs this in the environment that it makes.
"""
import unittest
from concurrent.futures import ThreadPoolExecutor

import cantera
import CoolProp
import numpy as np

import rpkit

JOINT = 1000  # of Cantera's polynomials, in K


def coolprop_law(name):
    state = CoolProp.AbstractState('HEOS', name)

    def law(rho, temperature):
        state.update(CoolProp.DmassT_INPUTS, rho, temperature)
        return state.p(), state.umass(), state.smass(), state.speed_sound()

    def density(p, temperature):
        state.update(CoolProp.PT_INPUTS, p, temperature)
        return state.rhomass()
    return law, density


def air_law():
    gas = cantera.Solution('air.yaml')

    def law(rho, temperature):
        gas.TD = temperature, rho
        return gas.P, gas.int_energy_mass, gas.entropy_mass, gas.sound_speed
    return law, lambda p, t: p * gas.mean_molecular_weight / (cantera.gas_constant * t)


def newton(residual, start):
    x = np.array(start, float)
    for _ in range(30):
        here = np.array(residual(*x))
        slopes = [(np.array(residual(*(x * (1 + 1e-7 * way)))) - here) / 1e-7
                  for way in np.eye(len(x))]
        step = np.linalg.solve(np.transpose(slopes), -here)
        x *= np.exp(np.clip(step, -0.3, 0.3))
        if max(abs(step)) < 1e-12:
            break
    return x


def fan_gain(law, ahead, p):
    """The integral of dp / (rho c) down the isentrope.

    Cantera's entropy jumps a little at the joint, where rho and T do not, so it is taken anew.
    """
    p0, _, s0, _ = law(*ahead)

    def on_isentrope(pressure, near):
        return newton(lambda *x: (law(*x)[0] - pressure, law(*x)[2] - s0), near)

    gain, state = 0, ahead
    if ahead[1] > JOINT > on_isentrope(p, ahead)[1]:
        above, below = JOINT * (1 + 1e-13), JOINT * (1 - 1e-13)
        rho, = newton(lambda rho: [law(rho, above)[2] - s0], ahead[:1])
        gain, p = fan_gain(law, (rho, below), p), law(rho, above)[0]
    for node, weight in zip(*np.polynomial.legendre.leggauss(16)):
        pressure = p0 * (p / p0) ** ((1 + node) / 2)
        state = on_isentrope(pressure, state)
        gain += weight / 2 * np.log(p0 / p) * pressure / (state[0] * law(*state)[3])
    return gain


def shock_gain(law, ahead, p):
    p0, e0, _, c0 = law(*ahead)
    rho, _ = newton(lambda rho, t: (law(rho, t)[0] - p,
                                    law(rho, t)[1] - e0 - (p + p0) / 2 * (1 / ahead[0] - 1 / rho)),
                    (ahead[0] + min((p - p0) / c0**2, ahead[0]), ahead[1]))
    return np.sqrt((p - p0) * (1 / ahead[0] - 1 / rho))


def tube(fluid, left, right):
    """p* and u* from two states (p, T) at rest, the left one at the higher pressure."""
    law, density = fluid
    high, low = ((newton(lambda rho: [law(rho, t)[0] - p], [density(p, t)])[0], t)
                 for p, t in (left, right))
    p, = newton(lambda p: [fan_gain(law, high, p) - shock_gain(law, low, p)],
                [np.sqrt(left[0] * right[0]) / 2 + left[0] / 4])
    return p, shock_gain(law, low, p)


def solve(eos, left, right):
    return rpkit.solve(eos=eos, left=dict(zip('pT', left)), right=dict(zip('pT', right)))


class RealFluids(unittest.TestCase):
    def assert_tube(self, eos, fluid, left, right):
        solution = solve(eos, left, right)
        np.testing.assert_allclose(solution.star[:2], tube(fluid, left, right), rtol=1e-8)
        np.testing.assert_allclose(solution.sample([-1e4, 1e4], 1, fields='T'),
                                   [left[1], right[1]], rtol=1e-12)

    def test_coolprop(self):
        for name, left, right in (('Nitrogen', (1e7, 300), (1e6, 300)),
                                  ('CO2', (2e7, 400), (8e6, 350)),
                                  ('Water', (1e8, 293.15), (1e5, 293.15))):
            with self.subTest(name):
                self.assert_tube(rpkit.coolprop(name), coolprop_law(name), left, right)

    def test_cantera(self):
        air = rpkit.cantera(cantera.Solution('air.yaml'))
        for left in (1e6, 300), (2e6, 1200):
            with self.subTest(left):
                self.assert_tube(air, air_law(), left, (1e5, 300))

    def test_boiling_is_refused_by_name(self):
        with self.assertRaisesRegex(ValueError, 'two-phase'):
            solve(rpkit.coolprop('CO2'), (1e7, 310), (1e5, 300))

    def test_threads_share_a_fluid(self):
        for eos in rpkit.coolprop('Nitrogen'), rpkit.cantera(cantera.Solution('air.yaml')):
            def star(p):
                return solve(eos, (p, 300), (1e5, 300)).star
            pressures = np.linspace(2e5, 9e5, 8)
            with ThreadPoolExecutor(4) as pool:
                self.assertEqual(list(pool.map(star, pressures)), list(map(star, pressures)))


if __name__ == '__main__':
    unittest.main()
