"""The plate of scripts/plate.vs as one batched subtraction in manifold3d.

Takes the sides of a hole. Prints the seconds from the first shape to the mesh, the triangles and the volume.
"""

import sys
import time

from manifold3d import Manifold, OpType

start = time.perf_counter()
drill = Manifold.cylinder(7, 3, 3, int(sys.argv[1]))
holes = [drill.translate((10 * column + 5, 10 * row + 5, -1)) for row in range(20) for column in range(20)]
plate = Manifold.batch_boolean([Manifold.cube((200, 200, 5)), *holes], OpType.Subtract)
triangles = len(plate.to_mesh().tri_verts)
print(time.perf_counter() - start, triangles, plate.volume())
