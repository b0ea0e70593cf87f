"""Solve the random frames of the tests with OpenSeesPy, and store its figures for them.

Run it from the project's root, with `pip install openseespy` and the system's BLAS and LAPACK.
That package is too heavy for CI, and its licence forbids commercial redistribution.
"""

import math
import sys
from itertools import count, pairwise, product
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.support.real_frames import FIGURES, KINDS, SEEDS, RealFrame

E, G, GRAVITY, EXPANSION = 210e9, 81e9, 9.80665, 1.2e-5
ELEMENTS, RIGID = 200, 1e15  # in each bar, each of constant section; a restraint's stiffness


def section(member, length, x):
    """Return A, I and the shear area at x, from the rectangles of the section."""
    first = np.array(member.plates) / 1000
    last = np.array(member.last or member.plates) / 1000
    depth, width, web, flange = first + (last - first) * x / length
    if member.weak:
        inertia = (2 * flange * width**3 + (depth - 2 * flange) * web**3) / 12
        return 2 * width * flange + (depth - 2 * flange) * web, inertia, 5 / 3 * width * flange
    layers = [(width, flange), (web, depth - 2 * flange), (width, flange)]
    for reach, distance in zip(member.haunches, (x, length - x), strict=True):
        if distance < reach:
            added = (member.haunch_depth / 1000 - depth) * (1 - distance / reach)
            layers += [(web, max(added - flange, 0)), (width, min(added, flange))]
    widths, heights = np.array(layers).T
    bottoms = np.cumsum(heights)
    area, moment, second = (widths @ (bottoms**k - (bottoms - heights) ** k) / k for k in (1, 2, 3))
    return area, second - moment**2 / area, bottoms[-1] * web


class Peer:
    """A frame in OpenSees. Each support is a set of springs to a node of the ground."""

    def __init__(self, frame, geometry):
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf(geometry, 1)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        self.frame, self.tags, self.masses = frame, count(1), {}
        self.nodes = {name: self.node(place) for name, place in frame.nodes.items()}
        self.grounds = {name: self.ground(name, each) for name, each in frame.supports.items()}
        for name, (right, down) in frame.pushes.items():
            self.load(self.nodes[name], right, down)
        for member in frame.members.values():
            self.member(member)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("BandGeneral")

    def node(self, place):
        ops.node(tag := next(self.tags), *map(float, place))
        return tag

    def load(self, node, right, down):
        ops.load(node, 1e3 * right, -1e3 * down, 0.0)
        self.masses[node] = self.masses.get(node, 0) + 1e3 * down / GRAVITY

    def spring(self, ends, direction, stiffness, angle=0.0):
        ops.uniaxialMaterial("Elastic", tag := next(self.tags), stiffness)
        cos, sin = math.cos(angle), math.sin(angle)
        axes = "-orient", cos, sin, 0.0, -sin, cos, 0.0
        ops.element("zeroLength", tag, *ends, "-mat", tag, "-dir", direction, *axes)

    def ground(self, name, support):
        ground = self.node(self.frame.nodes[name])
        for direction, letter in enumerate("xyr", 1):
            ops.sp(ground, direction, float((*support.settlement, 0)[direction - 1]))
            if k := RIGID if letter in support.held else 1e3 * support.springs.get(letter, 0):
                self.spring((ground, self.nodes[name]), direction, k, math.radians(support.angle))
        return ground

    def end(self, name, joint):
        if not joint:
            return self.nodes[name]
        own = self.node(self.frame.nodes[name])
        for direction, stiffness in enumerate((RIGID, RIGID, 1e3 * joint), 1):
            self.spring((self.nodes[name], own), direction, stiffness)
        return own

    def member(self, member):
        length = self.frame.length(member)
        places = np.linspace(*map(self.frame.nodes.get, member.ends), ELEMENTS + 1)
        first, last = map(self.end, member.ends, member.joints)
        step = length / ELEMENTS
        for i, ends in enumerate(pairwise([first, *map(self.node, places[1:-1]), last])):
            # Harmonic means, so that an element across a haunch's tip is as flexible as it is.
            samples = [section(member, length, (i + (k + 0.5) / 20) * step) for k in range(20)]
            area, inertia, shear_area = 1 / np.mean(1 / np.array(samples), axis=0)
            tag = next(self.tags)
            if "shear" in self.frame.has:
                ops.section("Elastic", tag, E, area, inertia, G, shear_area / area)
                ops.beamIntegration("Lobatto", tag, tag, 3)
                ops.element("forceBeamColumn", tag, *ends, 1, tag)
            else:
                heated = "-alpha", EXPANSION, "-depth", 1.0
                ops.element("elasticBeamColumn", tag, *ends, area, E, inertia, 1, *heated)
            if member.warming:
                ops.eleLoad("-ele", tag, "-type", "-beamTemp", member.warming, member.warming)
            for node in ends:
                self.load(node, member.right * step / 2, member.down * step / 2)

    def statics(self):
        ops.test("NormDispIncr", 1e-9, 100)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        assert ops.analyze(1) == 0
        ops.reactions()
        for name, tag in self.nodes.items():
            yield from zip((f"{name}.u_x", f"{name}.u_y"), ops.nodeDisp(tag), strict=False)
        for name, tag in self.grounds.items():
            yield from zip((f"{name}.R_{x}" for x in "xyM"), ops.nodeReaction(tag), strict=True)

    def frequencies(self):
        for node, mass in self.masses.items():
            ops.mass(node, mass, mass, 0.0)
        return [math.sqrt(each) / (2 * math.pi) for each in ops.eigen(3)]


def main():
    lines = []
    for kind, seed in product(KINDS, SEEDS):
        frame = RealFrame(kind, seed)
        figures = {f"f_{i}": x for i, x in enumerate(Peer(frame, "Linear").frequencies(), 1)}
        for order, geometry in enumerate(("Linear", "PDelta"), 1):
            figures |= {f"{order}.{name}": x for name, x in Peer(frame, geometry).statics()}
        cells = (f"{name}={value:.7g}" for name, value in figures.items())
        lines.append("\t".join((kind, str(seed), *cells)))
    head = f"# OpenSeesPy {ops.version()}, in SI units; made by tools/frame_figures.py"
    FIGURES.write_text("\n".join((head, *lines, "")), encoding="utf-8")


if __name__ == "__main__":
    main()
