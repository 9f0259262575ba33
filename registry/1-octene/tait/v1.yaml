# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-octene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 338.15, T_scale: 35.0, T_c: 567.09, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [676.4466272235801, -30.849499997143347, -0.6192135202131969]
  C: {unit: '1', values: 0.08932781586627585}
  b:
    unit: MPa
    values: [-89.1869418405362, 79.12675285178561, 1.9686634708178024]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.676913701, alpha_p_1_K: 0.00119719583236, kappa_T_1_MPa: 0.00135712784369}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.977913706, alpha_p_1_K: 0.00142144079026, kappa_T_1_MPa: 0.0025013550418}
- {T_K: 338.15, p_MPa: 50.050000000000004, density_kg_m3: 721.653077647, alpha_p_1_K: 0.000887471683846, kappa_T_1_MPa: 0.000961646391397}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 770.205083888, alpha_p_1_K: 0.000721305253398, kappa_T_1_MPa: 0.000587481317472}
- {T_K: 373.15, p_MPa: 100.0, density_kg_m3: 732.256703313, alpha_p_1_K: 0.000696287252938, kappa_T_1_MPa: 0.000747838541807}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.000726, bias_pct: -1.123e-05, rms_pct: 0.0009779,
    max_abs_pct: 0.005455}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0006518
  scatter_pct: 0.005529
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: -1.935e-13
  scatter_pct: 2.735e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: 4.021e-13
  scatter_pct: 3.525e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-octene/surface@1, digest: 'sha256:16fc65d0ef6d2730e27f28f015372695c0fd2a5ec3debac1bf98c6da9525620d'}
- {ref: 1-octene/isobar@1, digest: 'sha256:168c572a9df6002ecb43a77fa9e03068f534c2f8fb7c8d230fdd945a5dc5ed93'}
substance:
  critical_temperature_K: {value: 567.09, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 9.778537885766738e-06, kappa_T_1_MPa: 0.00046121397979268446}
  absolute_lack_of_fit: {alpha_p_1_K: 1.361824385852422e-06}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-1.8595728042558637e-07, 6.904379825614396e-08, -7.13251307750211e-09, -0.0003707097277233849, -0.18151470776232131,
      0.13524983192011758, 0.0536940997103418]
    - [-1.2784842019982534e-08, -2.938758078075898e-08, 6.538325093965242e-10, -0.0001161316220321507, 0.3274226922911535,
      -0.6154540563449775, 0.22432637074097528]
    - [6.042879671166316e-08, -1.6406416461976092e-08, -1.0225900308246199e-09, -0.0001204267182605082, 0.159466037906607,
      -0.10896501240830048, -0.037218028721074624]
    - [-7.927824694443859e-10, 1.05796024271185e-08, -1.4953748589901951e-10, -2.673315793590992e-06, -0.3840174662672634,
      0.45033729182806725, -0.13222406231481407]
    density_kg_m3:
    - [1.177887301729283, -0.11190974139388336, 0.001579285199875161, -9.737004763996233e-06, -0.027430590945751898,
      0.015028101858686378, 0.0166698024691486]
    - [0.66551210601545, 0.0726425992050216, -0.005312722567851206, -0.00015413565251389138, -0.15972324543892955,
      0.16291045659360484, -0.029197933778098456]
    choice_of_form:
    - [2.204561053100522e-06, -1.3169600817909618e-05, -5.142557471013159e-06, -2.497847910068585e-07, 0.047643814892023816,
      -0.058884229030538776, 0.018079653378880123]
    cp_J_kgK:
    - [-3.675541682078703e-07, 7.229600040904797e-08, -1.1954286591741809e-08, -5.4149768697820254e-05, -0.3264127809152044,
      0.32990504408733584, -0.05519958700489902]
    - [-4.822463878447362e-09, 8.114937244038561e-09, 5.167294875270997e-10, 1.532402174423189e-05, -0.1048242986511301,
      0.17843497719375376, -0.06523784730444873]
digest: sha256:39c8e4ba56a7eb223eb030befe5defea49d3be563f261194274e4ef1fcf68492
