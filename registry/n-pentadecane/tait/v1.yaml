# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-pentadecane
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 140.0]
  ceiling:
  - [303.15, 40.0]
  - [323.15, 140.0]
  - [433.15, 140.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 708.0, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [715.9392783203613, -47.44600247961713, -1.683519388575361]
  C: {unit: '1', values: 0.08793448163443275}
  b:
    unit: MPa
    values: [-86.5703071510425, 70.7047881419545, 3.6645939529369103]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 761.701761411, alpha_p_1_K: 0.000890293205911, kappa_T_1_MPa: 0.000891401043338}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 666.809756452, alpha_p_1_K: 0.00117235701592, kappa_T_1_MPa: 0.00226110319802}
- {T_K: 368.15, p_MPa: 70.05, density_kg_m3: 766.227354511, alpha_p_1_K: 0.000671861237364, kappa_T_1_MPa: 0.000707562801509}
- {T_K: 303.15, p_MPa: 40.0, density_kg_m3: 785.152586167, alpha_p_1_K: 0.000711258345497, kappa_T_1_MPa: 0.000654228756622}
- {T_K: 433.15, p_MPa: 140.0, density_kg_m3: 770.114177524, alpha_p_1_K: 0.000534785037324, kappa_T_1_MPa: 0.00056802698102}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.01017, bias_pct: 0.002304, rms_pct: 0.0125, max_abs_pct: 0.03227}
checks: {}
selection: []
sources:
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: speed_of_sound_m_s
  points: 59
  files: [speed_of_sound.csv]
  digest: sha256:42dbe6e07d8eaa67d6b1eaf4527e94d971d372998942e6ad39a893bc5b093954
  u_pct: 0.1
  u_stated: true
  bias_pct: 3.252e-15
  scatter_pct: 0.001815
  discordant: false
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:3291b2e963e6899acdee2c9bbbd14f8af6382ab069abc382678b2513abcb2918
  u_pct: 0.1
  u_stated: true
  bias_pct: -3.062e-15
  scatter_pct: 0.002493
  discordant: false
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:8bc459afd00383f2d1aa9749bd523a294cc0c443ded3eaa9075dddf359a9dcb7
  u_pct: 0.5
  u_stated: true
  bias_pct: -2.898e-15
  scatter_pct: 0.00443
  discordant: false
left_out: []
built_on:
- {ref: n-pentadecane/surface@1, digest: 'sha256:19f5dbee5afc7a666655ea5d2114d37ecbc07d24b263f92f452314ff30fdd885'}
- {ref: n-pentadecane/isobar@1, digest: 'sha256:b6832db935c1b19e3a04470316f8407cf6e5be9aeae1ac2c2ee3b6debcfadfcc'}
substance:
  critical_temperature_K: {value: 708.0, source: 'chemicals: pentadecane, CAS 629-62-9'}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 0.0001250311923908182, kappa_T_1_MPa: 0.008046794328208073}
  absolute_lack_of_fit: {alpha_p_1_K: 5.274132459390823e-06}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-9.18362871617252e-08, 6.208274973401514e-09, 7.04636516932963e-09, -8.223196026497873e-05, -0.06468970831631357,
      0.052567190659428956, 0.003988073853170726]
    - [-8.540205494122882e-09, -1.6547360337407278e-09, 6.152819875165131e-09, 7.2210184377453744e-06, -0.01298382052280696,
      0.07572851582844496, -0.035332674975721984]
    - [-2.41450323948495e-09, 2.3841545480303147e-09, -1.905569103553467e-09, -4.001042825598149e-05, 0.047892524171956295,
      -0.058092664489769484, 0.0035336333971182927]
    choice_of_form:
    - [-0.00025022661453456406, 0.0015489188803918562, 0.0006911282389450466, -6.837474413123186e-06, -0.693722416446938,
      0.746366349430388, -0.20114774031696284]
    density_kg_m3:
    - [0.710917885410676, -0.061915209189585395, -0.0003110234983722236, -3.6511081855387956e-05, -0.04496410614682217,
      0.03861823976660206, 0.0007800893287434788]
    - [0.0861175527679973, 0.10928063884014073, -0.012470469889624337, -6.929627486893005e-05, -0.05068781763958816,
      0.04162888225643219, -0.006320010105203044]
    - [0.008083329488548402, -0.017580808105027608, -0.026022196264853373, 5.873158435391422e-07, -0.051993640503671515,
      -0.036957183594320916, 0.03241181772972651]
    cp_J_kgK:
    - [-4.414008585119874e-07, 2.377061681680848e-08, -1.374314504357116e-09, -2.025552758507497e-05, -0.08769880674290101,
      0.0789829860027749, -0.007845259205341315]
    - [-1.4705390339170342e-08, 4.262473458816889e-09, 4.966683303115816e-10, 4.46189489683699e-06, -0.02620902428734501,
      0.05237796368865133, -0.018829314569753057]
digest: sha256:29cf22ab9193c076be5f5017333ef40acc575470a88dd8d44ad8026fd6e5aebc
